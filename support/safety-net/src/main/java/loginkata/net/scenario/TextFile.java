package loginkata.net.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads text as people save it: any line ending, with or without a BOM, in UTF-8, UTF-16 or Windows-1252. */
public final class TextFile {
    public static final int MAX_BYTES = 4 * 1024 * 1024;

    private TextFile() {}

    public static String read(Path file) {
        try (InputStream in = limited(Files.newInputStream(file), file.toString())) {
            return decode(in.readAllBytes());
        } catch (IOException e) {
            throw new ScenarioException(
                    file + " cannot be read (" + e.getClass().getSimpleName() + "). Check its name and permissions.");
        }
    }

    /** The result has {@code \n} line endings and composed accents. */
    public static String decode(byte[] bytes) {
        Optional<Charset> wide = wideCharset(bytes);
        String text = unixLines(new String(bytes, wide.orElse(UTF_8)));
        if (wide.isEmpty() && !isUtf8(text, bytes)) {
            // Line by line, so that one stray byte does not garble the accents of a whole UTF-8 file.
            text = Stream.of(unixLines(new String(bytes, ISO_8859_1)).split("\n", -1))
                    .map(TextFile::decodeNarrow)
                    .collect(Collectors.joining("\n"));
        }
        return composed(text);
    }

    /** Each line as soon as it has arrived, since there may be a person at the other end of a pipe. */
    public static Stream<String> lines(InputStream pipe, String source) throws IOException {
        var in = new BufferedInputStream(limited(pipe, source));
        in.mark(2);
        Optional<Charset> wide = wideCharset(in.readNBytes(2));
        in.reset();
        return new BufferedReader(new InputStreamReader(in, wide.orElse(ISO_8859_1)))
                .lines()
                .map(line -> composed(wide.isPresent() ? line : decodeNarrow(line)));
    }

    /** By the BOM, or by the zero half of a first character from ASCII. */
    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return Optional.empty();
        }
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
            return Optional.of(UTF_16LE);
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
            return Optional.of(UTF_16BE);
        }
        return Optional.empty();
    }

    /** From one character for each byte. */
    private static String decodeNarrow(String undecoded) {
        byte[] bytes = undecoded.getBytes(ISO_8859_1);
        String text = new String(bytes, UTF_8);
        return isUtf8(text, bytes) ? text : new String(bytes, Charset.forName("windows-1252"));
    }

    private static boolean isUtf8(String decoded, byte[] bytes) {
        return decoded.indexOf('\uFFFD') < 0 || Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes);
    }

    private static String unixLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String composed(String text) {
        return Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFC);
    }

    private static InputStream limited(InputStream source, String name) {
        return new FilterInputStream(source) {
            private long total;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                total += Math.max(0, count);
                if (total > MAX_BYTES) {
                    throw new ScenarioException(name + " is larger than 4 MB. Split it.");
                }
                return count;
            }
        };
    }
}
