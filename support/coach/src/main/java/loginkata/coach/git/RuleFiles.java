package loginkata.coach.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Supplies the {@code .gitignore} and {@code .gitattributes} files of a work tree. */
public interface RuleFiles {
    /** No bytes if there is no such file. */
    byte[] read(String path) throws IOException;

    /** Git takes a file that is missing, or that it may not read, for an empty one. */
    static String text(Path file) throws IOException {
        return Files.isReadable(file) && !Files.isDirectory(file) ? text(Files.readAllBytes(file)) : "";
    }

    static String text(byte[] bytes) {
        return new String(bytes, UTF_8).replaceFirst("^\uFEFF", "").replace("\r\n", "\n");
    }
}
