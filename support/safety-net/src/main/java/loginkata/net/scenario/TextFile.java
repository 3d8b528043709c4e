package loginkata.net.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import loginkata.text.Encoding;

/** Reads text as people save it: any line ending, with or without a BOM, in UTF-8, UTF-16 or Windows-1252. */
public final class TextFile {
    public static final int MAX_BYTES = LimitedInput.MAX_BYTES;

    private static final int MOST_ACCENTS = 30;
    private static final char FIRST_ACCENT = 0x300;

    private TextFile() {}

    public static String read(Path file) {
        return decode(bytesOf(file));
    }

    /** Also tells {@code warn} when the file does not say what some of its bytes mean. */
    public static String read(Path file, Consumer<String> warn) {
        byte[] bytes = bytesOf(file);
        Charset charset = Encoding.wide(bytes).orElse(UTF_8);
        CharBuffer understood = CharBuffer.allocate(bytes.length);
        if (charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), understood, true)
                .isError()) {
            long line = unixLines(understood.flip() + "?").lines().count();
            warn.accept(file + ":" + line + ": Warning: this line is not valid " + charset
                    + (charset.equals(UTF_8) ? ", so it was read as Windows-1252" : "")
                    + ". Some letters may be wrong. Save the file as UTF-8.");
        }
        return decode(bytes);
    }

    private static byte[] bytesOf(Path file) {
        try (InputStream in = new LimitedInput(Files.newInputStream(file), file.toString())) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new ScenarioException(
                    file + " cannot be read (" + e.getClass().getSimpleName() + "). Check its name and permissions.");
        }
    }

    /** The result has {@code \n} line endings and composed accents. */
    public static String decode(byte[] bytes) {
        return composed(unixLines(Encoding.textOf(bytes)));
    }

    /**
     * Each line as soon as it has arrived, since the other end of a pipe may wait for an answer. A file that is piped
     * in and is too large is refused before its first line.
     */
    public static Stream<String> lines(InputStream pipe, String source) throws IOException {
        var in = new BufferedInputStream(new LimitedInput(pipe, source).readAhead());
        in.mark(2);
        Optional<Charset> wide = Encoding.wide(in.readNBytes(2));
        in.reset();
        return new BufferedReader(new InputStreamReader(in, wide.orElse(ISO_8859_1)))
                .lines()
                .map(line -> wide.isPresent()
                        ? line.replace("\uFEFF", "")
                        : Encoding.narrowTextOf(line.getBytes(ISO_8859_1)))
                .map(TextFile::composed);
    }

    private static String unixLines(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String composed(String text) {
        return isBelowAccents(text) || hasPileOfAccents(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    /** Most text is, and loading the tables for composing would slow every start. */
    private static boolean isBelowAccents(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) < FIRST_ACCENT) {
            at++;
        }
        return at == text.length();
    }

    /** The time to compose the accents of one letter grows with their square. No language has this many. */
    private static boolean hasPileOfAccents(String text) {
        int pile = 0;
        for (int at = 0; at < text.length() && pile <= MOST_ACCENTS; at++) {
            pile = text.charAt(at) >= FIRST_ACCENT && isAccent(text.codePointAt(at)) ? pile + 1 : 0;
        }
        return pile > MOST_ACCENTS;
    }

    /** The second half of a surrogate pair counts too, so that it does not end a pile. */
    private static boolean isAccent(int character) {
        int type = Character.getType(character);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.SURROGATE;
    }
}
