package loginkata.xray.scan;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import net.sourceforge.pmd.lang.ast.FileAnalysisException;

/** Says in one line why a file is skipped. */
final class Reason {
    private static final int MAX_LENGTH = 200;

    private Reason() {}

    static String of(Throwable failure) {
        if (failure instanceof StackOverflowError) {
            return "its code is nested too deeply";
        } else if (failure instanceof AccessDeniedException) {
            return "you have no permission to read it";
        } else if (failure instanceof NoSuchFileException) {
            return "it does not exist, or links to a file that does not";
        } else if (failure instanceof IOException) {
            return firstLine(failure);
        } else if (failure instanceof FileAnalysisException) {
            return "it does not parse as Java: " + firstLine(failure).replaceFirst("^.*? (?=at line \\d)", "");
        }
        return "PMD could not analyse it: " + firstLine(failure);
    }

    private static String firstLine(Throwable failure) {
        String line = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return line.substring(0, Math.min(line.length(), MAX_LENGTH))
                .replaceAll("\\p{Cc}", "?")
                .strip();
    }
}
