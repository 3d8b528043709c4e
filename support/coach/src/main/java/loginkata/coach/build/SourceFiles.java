package loginkata.coach.build;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileObject;
import loginkata.net.scenario.TextFile;

/**
 * Sources as Maven's javac reads them. A source tree holds tidied text, which forgives any encoding, and javac forgives
 * none. So where a text is that of the project's file, the file's own bytes count.
 */
public final class SourceFiles {
    private final List<JavaFileObject> files = new ArrayList<>();
    private final List<CompileError> errors = new ArrayList<>();

    SourceFiles(Map<String, String> sources, Project project) {
        Charset encoding = Charset.forName(project.encoding());
        sources.forEach((path, text) -> files.add(MemoryFiles.source(
                path,
                bytesBehind(path, text, project)
                        .map(bytes -> decode(path, bytes, encoding))
                        .orElse(text))));
    }

    /** Empty if the project has no such file, or one with another text. */
    public static Optional<byte[]> bytesBehind(String path, String text, Project project) {
        return project.root()
                .flatMap(root -> read(root.resolve(path)))
                .filter(bytes -> TextFile.decode(bytes).equals(text));
    }

    List<JavaFileObject> files() {
        return files;
    }

    List<CompileError> errors() {
        return errors;
    }

    private String decode(String path, byte[] bytes, Charset encoding) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        boolean malformed = encoding.newDecoder()
                .decode(ByteBuffer.wrap(bytes), chars, true)
                .isError();
        String text = chars.flip().toString();
        String fix = "\nSave it as " + encoding + " without a byte order mark (BOM).";
        if (text.startsWith("\uFEFF")) {
            errors.add(new CompileError(path, 1, "Maven refuses a file that begins with a BOM." + fix));
        } else if (malformed || text.indexOf('\0') == 0 || text.indexOf('\0') == 1) {
            int line = malformed ? (int) (text + ".").lines().count() : 1;
            errors.add(new CompileError(path, line, "This is not " + encoding + ", so Maven would misread it." + fix));
        }
        return text;
    }

    private static Optional<byte[]> read(Path file) {
        try {
            return Optional.of(Files.readAllBytes(file));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
