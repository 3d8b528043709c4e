package loginkata.net.scenario;

/** A mistake in a scenario or its file. The message names the place and the fix. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public ScenarioException(String message) {
        super(message);
    }

    public ScenarioException(String source, int line, IllegalArgumentException mistake) {
        super(source + ":" + line + ": " + Visible.line(String.valueOf(mistake.getMessage())), mistake);
    }
}
