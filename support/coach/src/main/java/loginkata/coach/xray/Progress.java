package loginkata.coach.xray;

import java.io.PrintWriter;

/** Counts the files of a large scan: in place on a screen, and by tenths in a log. */
final class Progress implements AutoCloseable {
    private static final int FEWEST_FILES = 100;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter out;
    private final boolean inPlace;
    private final int total;

    Progress(PrintWriter out, boolean inPlace, int total) {
        this.out = out;
        this.inPlace = inPlace;
        this.total = total;
    }

    void reached(int done) {
        long steps = inPlace ? 100 : 10;
        if (total >= FEWEST_FILES && done * steps / total > (done - 1) * steps / total) {
            String text = "Read " + done + " of " + total + " files" + (done == total ? "; looking for cuts" : "");
            out.print(inPlace ? ERASE_LINE + text : text + System.lineSeparator());
            out.flush();
        }
    }

    @Override
    public void close() {
        if (inPlace && total >= FEWEST_FILES) {
            out.print(ERASE_LINE);
            out.flush();
        }
    }
}
