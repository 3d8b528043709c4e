package loginkata.coach.build;

import java.io.Serializable;

/**
 * One reason why the code does not compile.
 *
 * @param file the path in the source tree, or nothing if the error has no place
 * @param line counted from 1, or 0 if the error has no line
 * @param message may have several lines
 */
public record CompileError(String file, int line, String message) implements Serializable {
    @Override
    public String toString() {
        return file.isEmpty() ? message : file + (line == 0 ? "" : ":" + line) + ": " + message;
    }
}
