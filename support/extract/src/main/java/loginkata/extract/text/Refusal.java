package loginkata.extract.text;

/** Why the work cannot go on. The message is for the user, and names the cause, the place and the fix. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean wrongUsage;

    /** The code is at fault. */
    public Refusal(String message) {
        this(message, false);
    }

    private Refusal(String message, boolean wrongUsage) {
        super(message);
        this.wrongUsage = wrongUsage;
    }

    /** The request is at fault. */
    public static Refusal wrongUsage(String message) {
        return new Refusal(message, true);
    }

    public boolean isWrongUsage() {
        return wrongUsage;
    }
}
