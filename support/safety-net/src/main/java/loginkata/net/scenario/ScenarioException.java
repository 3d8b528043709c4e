package loginkata.net.scenario;

/** A mistake in a scenario or its file. The message names the place and the fix. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String mistake;

    public ScenarioException(String message) {
        super(message);
        this.mistake = message;
    }

    public ScenarioException(String source, int line, IllegalArgumentException cause) {
        super(source + ":" + line + ": " + describe(cause), cause);
        this.mistake = describe(cause);
    }

    /** The message without the file and the line. */
    public String mistake() {
        return mistake;
    }

    private static String describe(IllegalArgumentException cause) {
        return Visible.line(String.valueOf(cause.getMessage()));
    }
}
