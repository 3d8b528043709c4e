package loginkata.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final String TEXT = "Zoë\r\npays 5 €\r";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void a_file_reads_the_same_however_it_was_saved(Charset charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(charset);

        assertThat(Encoding.textOf(bytes)).isEqualTo(TEXT);
        assertThat(Encoding.of(bytes, charset)).isEqualTo(new Encoding(charset, marked));
    }

    @Test
    void a_stray_byte_spoils_only_its_own_line() {
        assertThat(Encoding.textOf(HexFormat.of().parseHex("efbbbf" + "e90a" + "c3a9")))
                .isEqualTo("é\né");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "81", "efbbbfe9", "fffe41", "410000d8"})
    void broken_bytes_are_written_back_as_they_were(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        Encoding encoding = Encoding.of(bytes, UTF_8);

        assertThat(encoding.encode(encoding.decode(bytes))).isEqualTo(bytes);
    }
}
