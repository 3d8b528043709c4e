package loginkata.coach.series;

/** A line of a file before or after a patch. The first is number 1. */
public record Line(Side side, String path, int number, String text) {
    public enum Side {
        BEFORE,
        AFTER
    }

    /** The code, whatever its indentation. */
    public String code() {
        return text.strip();
    }
}
