package loginkata.coach;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Ansi.Style;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Where a command prints, and what may be printed there.
 *
 * @param interactive a person is watching on a screen that can be redrawn
 */
public record Terminal(PrintWriter out, boolean colour, boolean unicode, boolean interactive) {

    public static Terminal of(CommandSpec command) {
        boolean interactive = attached() && takesEscapes();
        return new Terminal(
                command.commandLine().getOut(),
                command.commandLine().getColorScheme().ansi().enabled(),
                interactive && charset().equals(StandardCharsets.UTF_8),
                interactive);
    }

    public void line(String text) {
        out.println(text);
        out.flush();
    }

    public String good(String text) {
        return paint(Style.fg_green, text);
    }

    public String bad(String text) {
        return paint(Style.fg_red, text);
    }

    public String warn(String text) {
        return paint(Style.fg_yellow, text);
    }

    public String bold(String text) {
        return paint(Style.bold, text);
    }

    public String faint(String text) {
        return paint(Style.faint, text);
    }

    /** Colours a line of a diff by its sign. */
    public String diff(String line) {
        return line.startsWith("-") ? bad(line) : line.startsWith("+") ? good(line) : line;
    }

    public String paint(Style style, String text) {
        return colour && !text.isEmpty() ? style.on() + text + Style.reset.on() : text;
    }

    public String glyph(String fancy, String ascii) {
        return unicode ? fancy : ascii;
    }

    static Ansi ansi() {
        return attached() && takesEscapes() && System.getenv("NO_COLOR") == null ? Ansi.ON : Ansi.OFF;
    }

    /** A screen gets its own encoding. A pipe or a file gets UTF-8, which loses nothing. */
    static Charset charset() {
        if (!attached()) {
            return StandardCharsets.UTF_8;
        }
        // The launcher sets this when it has swapped the C locale for one in which Java can name every file.
        return Boolean.getBoolean("kata.ascii")
                ? StandardCharsets.US_ASCII
                : Objects.requireNonNull(System.console()).charset();
    }

    private static boolean takesEscapes() {
        String term = System.getenv("TERM");
        return term == null ? System.getenv("WT_SESSION") != null : !term.equals("dumb");
    }

    @SuppressWarnings("SystemConsoleNull") // Java 22 to 24 have a console even in a pipe; isTerminal covers them
    public static boolean attached() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
