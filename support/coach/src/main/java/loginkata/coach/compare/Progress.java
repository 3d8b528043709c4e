package loginkata.coach.compare;

import java.io.PrintWriter;
import loginkata.coach.Terminal;

/** A bar on a screen. Elsewhere a line on stderr at each tenth. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[2K";

    private final Terminal terminal;
    private final PrintWriter err;
    private final int total;
    private long tenthsShown;

    Progress(Terminal terminal, PrintWriter err, int total) {
        this.terminal = terminal;
        this.err = err;
        this.total = total;
    }

    void show(int done) {
        String count = done + " of " + total;
        long tenths = 10L * done / total;
        if (terminal.interactive()) {
            int filled = (int) ((long) BAR_WIDTH * done / total);
            redraw(terminal.glyph("█", "#").repeat(filled)
                    + terminal.faint(terminal.glyph("░", ".").repeat(BAR_WIDTH - filled)) + " " + count);
        } else if (tenths > tenthsShown) {
            tenthsShown = tenths;
            err.println(count);
            err.flush();
        }
    }

    @Override
    public void close() {
        if (terminal.interactive()) {
            redraw("");
        }
    }

    private void redraw(String line) {
        terminal.out().print(CLEAR_LINE + line);
        terminal.out().flush();
    }
}
