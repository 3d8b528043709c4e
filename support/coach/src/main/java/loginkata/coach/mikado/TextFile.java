package loginkata.coach.mikado;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import loginkata.coach.Problem;

/** A file that a person names on the command line. */
public final class TextFile {
    private static final int MOST_BYTES = 1 << 20;

    private TextFile() {}

    /** Fails now if writing will, for a command that takes a while to make its text. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw Problem.usage(file + " is a folder. Give --out the name of a file.");
        }
        Path nearest = file.toAbsolutePath();
        while (!Files.exists(nearest) && nearest.getParent() != null) {
            nearest = nearest.getParent();
        }
        if (!Files.isWritable(nearest) || (!Files.exists(file) && !Files.isDirectory(nearest))) {
            throw cannotWrite(file, nearest + " is not a place to write in");
        }
    }

    public static void write(Path file, String text) {
        checkWritable(file);
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text);
        } catch (IOException e) {
            throw cannotWrite(file, String.valueOf(e.getMessage()));
        }
    }

    private static Problem cannotWrite(Path file, String cause) {
        return Problem.usage("Cannot write " + file + ": " + cause + ". Give --out another place.");
    }

    static String read(Path file) {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw Problem.usage("There is no file " + file + ". Name a checklist, such as a workspace's mikado.md.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw Problem.usage(file + " is over the limit of 1 MB. Move the checklist to a file of its own.");
            }
            return decode(bytes);
        } catch (IOException e) {
            throw Problem.usage("Cannot read " + file + " (" + e.getMessage() + "). Check its permissions.");
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return false;
        }
    }

    private static String decode(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        // Line by line, so that one stray byte does not garble the accents of a whole UTF-8 file.
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .lines()
                .map(line -> decodeLine(line.getBytes(StandardCharsets.ISO_8859_1)))
                .collect(Collectors.joining("\n"));
    }

    private static String decodeLine(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString()
                    .replace("\uFEFF", "");
        } catch (CharacterCodingException e) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
