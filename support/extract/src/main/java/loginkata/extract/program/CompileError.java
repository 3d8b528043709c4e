package loginkata.extract.program;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** What javac objects to. An error about an option or a library has no file. */
public record CompileError(Optional<Path> file, int line, int offset, String code, String message) {
    static CompileError of(Diagnostic<? extends JavaFileObject> error) {
        return new CompileError(
                Optional.ofNullable(error.getSource()).map(source -> Path.of(source.getName())),
                (int) error.getLineNumber(),
                (int) error.getPosition(),
                String.valueOf(error.getCode()),
                error.getMessage(Locale.ROOT)
                        .lines()
                        .limit(2)
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .collect(Collectors.joining(", ")));
    }

    @Override
    public String toString() {
        return file.map(path -> path + ":" + line + ": ").orElse("") + message;
    }
}
