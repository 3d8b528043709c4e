package loginkata.xray.split;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
    @ParameterizedTest
    @CsvSource({
        "1, class, 1 class",
        "2, class, 2 classes",
        "0, key, 0 keys",
        "3, entry, 3 entries",
        "4, branch, 4 branches"
    })
    void a_count_agrees_with_its_noun(long number, String noun, String text) {
        assertThat(Prose.count(number, noun)).isEqualTo(text);
    }
}
