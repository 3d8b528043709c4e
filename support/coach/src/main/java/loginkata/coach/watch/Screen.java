package loginkata.coach.watch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** One screen, redrawn in place. The last one stays when the watch ends. */
final class Screen implements View {
    private static final String HOME = "\033[H";
    private static final String CLEAR_LINE = "\033[2K";
    private static final String CLEAR_BELOW = "\033[J";

    private final Terminal terminal;
    private final Keyboard keyboard;
    private @Nullable Report report;
    private List<String> hint = List.of();
    private Function<Report, List<String>> laterHint = next -> List.of();
    private String leaf = "";
    private final List<String> messages = new ArrayList<>();
    private String checked = "";
    private String doing = "";
    private Window drawnFor;

    Screen(Terminal terminal, Keyboard keyboard) {
        this.terminal = terminal;
        this.keyboard = keyboard;
        drawnFor = keyboard.window();
        // Scrolls away what was there, rather than wiping it out.
        keyboard.print("\n".repeat(drawnFor.rows()));
    }

    @Override
    public void busy(String doing) {
        this.doing = doing;
        messages.clear();
        draw();
    }

    @Override
    public void verdict(Report next, Duration took) {
        checked = Status.checked(took);
        doing = "";
        completed(next);
    }

    @Override
    public void completed(Report next) {
        report = next;
        if (!hint.isEmpty()) {
            hint = laterHint.apply(next);
        }
        draw();
    }

    @Override
    public void hint(List<String> lines, Function<Report, List<String>> later) {
        hint = lines;
        laterHint = later;
        doing = "";
        draw();
    }

    @Override
    public void leaf(String sentence) {
        leaf = sentence;
        draw();
    }

    @Override
    public void say(String message) {
        hint = List.of();
        doing = "";
        messages.add(message);
        draw();
    }

    @Override
    public void trouble(String message) {
        report = null;
        checked = "";
        say(message);
    }

    @Override
    public void idle() {
        if (!keyboard.window().equals(drawnFor)) {
            draw();
        }
    }

    private void draw() {
        drawnFor = keyboard.window();
        int columns = drawnFor.columns();
        int width = Math.min(columns, Lines.WIDTH);
        List<String> note = new ArrayList<>(hint);
        messages.forEach(message -> note.addAll(Lines.wrapped("", message, width)));
        List<String> verdict = new ArrayList<>();
        if (report != null) {
            verdict.addAll(new ReportText(terminal, width).lines(report));
            verdict.addAll(Leaves.lines(leaf, width));
        }

        List<String> rows = drawnFor.fit(verdict, note, footer(columns));
        keyboard.print(HOME + CLEAR_LINE + String.join("\n" + CLEAR_LINE, rows) + CLEAR_BELOW);
    }

    private String footer(int columns) {
        String keys = Key.legend(terminal);
        String status = doing.isEmpty() ? checked : doing + "...";
        boolean fits = AttributedString.fromAnsi(keys).length() + 4 + status.length() < columns;
        return fits ? keys + "    " + terminal.faint(status) : doing.isEmpty() ? keys : terminal.faint(status);
    }
}
