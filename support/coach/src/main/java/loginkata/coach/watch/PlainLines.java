package loginkata.coach.watch;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;

/** For a pipe, or a terminal that wants no escape codes: each verdict below the last. */
final class PlainLines implements View {
    private final Terminal terminal;
    private final ReportText text;
    private List<String> outlook = List.of();
    private List<String> leaf = List.of();

    PlainLines(Terminal terminal) {
        this.terminal = terminal;
        text = new ReportText(terminal);
    }

    @Override
    public void verdict(Report report, Duration took) {
        outlook = text.outlook(report);
        terminal.line("");
        terminal.line("--- " + Status.checked(took));
        text.lines(report).forEach(terminal::line);
        leaf.forEach(terminal::line);
    }

    /** Prints the paragraphs that have changed, each whole. */
    @Override
    public void completed(Report report) {
        List<String> known = paragraphs(outlook);
        paragraphs(text.outlook(report)).stream()
                .filter(paragraph -> !known.contains(paragraph))
                .forEach(news -> paragraph(news.lines().toList()));
    }

    @Override
    public void hint(List<String> lines, Function<Report, List<String>> later) {
        paragraph(lines);
    }

    @Override
    public void leaf(String sentence) {
        leaf = Leaves.lines(sentence, Lines.WIDTH);
        if (!outlook.isEmpty()) {
            leaf.forEach(terminal::line);
        }
    }

    @Override
    public void say(String message) {
        terminal.line(message);
    }

    @Override
    public void trouble(String message) {
        terminal.line(message);
    }

    private void paragraph(List<String> lines) {
        terminal.line("");
        lines.forEach(terminal::line);
    }

    private static List<String> paragraphs(List<String> lines) {
        return List.of(String.join("\n", lines).replaceFirst("^\n", "").split("\n\n"));
    }
}
