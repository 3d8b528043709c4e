package loginkata.coach;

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

    public int exitCode() {
        return exitCode;
    }
}
