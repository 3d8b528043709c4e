package loginkata.net.scenario;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;

/** Reads text as people save it: any line ending, with or without a BOM, in UTF-8, UTF-16 or Windows-1252. */
public final class TextFile {
    public static final int MAX_BYTES = 4 * 1024 * 1024;

    private TextFile() {}

    public static String read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new ScenarioException(file + " is larger than 4 MB. Split it.");
            }
            return decode(bytes);
        } catch (IOException e) {
            throw new ScenarioException(
                    file + " cannot be read (" + e.getClass().getSimpleName() + "). Check its name and permissions.");
        }
    }

    /** The result has {@code \n} line endings and composed accents. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes)).replace("\uFEFF", "");
        return Normalizer.normalize(text.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException notUtf8) {
            return Charset.forName("windows-1252");
        }
    }
}
