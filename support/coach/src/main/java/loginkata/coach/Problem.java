package loginkata.coach;

import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Something the person can put right. The message names the cause, the place and the fix. */
public final class Problem extends RuntimeException {
    public static final int CHECK_FAILED = 1;
    public static final int WRONG_USAGE = 2;

    private static final long serialVersionUID = 1;

    private final int exitCode;

    private Problem(String message, int exitCode) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The thing that was checked is wrong. */
    public static Problem found(String message) {
        return new Problem(message, CHECK_FAILED);
    }

    /** The command line or the environment is wrong. */
    public static Problem usage(String message) {
        return new Problem(message, WRONG_USAGE);
    }

    /** Why reading or writing failed, as a sentence. Java leaves the reason to the exception's class name. */
    public static String describe(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = cause.getMessage();
        if (cause instanceof AccessDeniedException) {
            return "no permission for " + message + ".";
        }
        if (cause instanceof NoSuchFileException) {
            return message + " does not exist.";
        }
        if (cause instanceof FileAlreadyExistsException || cause instanceof DirectoryNotEmptyException) {
            return message + " is in the way.";
        }
        return (message == null ? cause : message) + ".";
    }

    public int exitCode() {
        return exitCode;
    }
}
