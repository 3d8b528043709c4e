package loginkata.xray.scan;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Decodes a source file as it was saved: UTF-8, UTF-16 or, failing those, Windows-1252. It changes no letter, because
 * Java tells names apart by their exact characters.
 */
final class SourceText {
    private static final int MAX_MEGABYTES = 4;

    private SourceText() {}

    static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return decode(bytes).replace("\uFEFF", "");
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2) {
            int start = Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort());
            if (start == 0xFEFF || start == 0xFFFE) {
                return new String(bytes, UTF_16);
            }
            // Source starts with an ASCII character, so a zero byte gives away UTF-16 without a mark.
            if (bytes[0] == 0 || bytes[1] == 0) {
                return new String(bytes, bytes[0] == 0 ? UTF_16BE : UTF_16LE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            int mark = new String(bytes, UTF_8).startsWith("\uFEFF") ? 3 : 0;
            return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
    }
}
