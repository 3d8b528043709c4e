package loginkata.coach;

import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;

/**
 * How far a slow command is: a bar on a screen, and a line at each tenth in a log. It prints on the error stream, so
 * that the command's result can be piped.
 */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final String CLEAR_LINE = "\r\033[2K";

    private final Terminal terminal;
    private final PrintWriter err;
    private final int total;
    private long tenthsShown;

    ProgressBar(Terminal terminal, PrintWriter err, int total) {
        this.terminal = terminal;
        this.err = err;
        this.total = Math.max(1, total);
    }

    public static ProgressBar of(CommandSpec command, int total) {
        return new ProgressBar(Terminal.of(command), command.commandLine().getErr(), total);
    }

    /** Such as {@code 30 of 200 files read}, where {@code what} is the last two words. */
    public void show(int done, String what) {
        String count = done + " of " + total + " " + what;
        long tenths = 10L * done / total;
        if (terminal.interactive()) {
            int filled = (int) ((long) WIDTH * Math.min(done, total) / total);
            redraw(terminal.glyph("█", "#").repeat(filled)
                    + terminal.faint(terminal.glyph("░", ".").repeat(WIDTH - filled)) + " " + count);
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
        err.print(CLEAR_LINE + line);
        err.flush();
    }
}
