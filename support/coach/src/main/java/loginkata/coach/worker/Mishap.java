package loginkata.coach.worker;

/** A job did not finish. The message continues the sentence "Your code ...". */
public final class Mishap extends Exception {
    private static final long serialVersionUID = 1;

    private final String step;
    private final String output;

    Mishap(String step, String what, String output) {
        super(what);
        this.step = step;
        this.output = output;
    }

    /** The scenario or test that was running, or nothing if none had begun. */
    public String step() {
        return step;
    }

    public String what() {
        return String.valueOf(getMessage());
    }

    /** The start of what was printed during that step. */
    public String output() {
        return output;
    }
}
