package loginkata.coach.series;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.eclipse.jgit.diff.Edit;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Ansi.Style;

/** Steps as a terminal shows them. */
public final class StepText {
    private static final int WIDTH = 80;
    private static final int LABEL_WIDTH = "Smell: ".length();

    private final Series series;
    private final Ansi ansi;
    private final StringBuilder text = new StringBuilder();

    private StepText(Series series, Ansi ansi) {
        this.series = series;
        this.ansi = ansi;
    }

    /** One step, with its reasons and its diff. */
    public static String of(Series series, int number, Ansi ansi) {
        return new StepText(series, ansi).step(series.step(number));
    }

    public static String list(Series series, Ansi ansi) {
        return new StepText(series, ansi).list();
    }

    private String list() {
        for (String milestone : series.milestones()) {
            line(Style.bold, "Milestone " + milestone);
            series.stepsTo(milestone)
                    .forEach(step -> line(String.format(Locale.ROOT, "%4d  %s", step.number(), step.subject())));
            line("");
        }
        line("`./kata steps N` shows one step; `./kata walkthrough` shows them all in a browser.");
        return text.toString();
    }

    private String step(Step step) {
        line(Style.bold, "Step " + step.number() + " of " + series.last() + ": " + step.subject());
        line("");
        step.reasons().forEach(this::reason);
        step.milestones().forEach(milestone -> line("Meets the milestone " + milestone + "."));
        line("");
        if (ansi.enabled()) {
            line(paint(Style.fg_red, "- removed") + "  " + paint(Style.fg_green, "+ new") + "  "
                    + paint(Style.fg_magenta, "- moved away") + "  " + paint(Style.fg_cyan, "+ moved here"));
            line("");
        }
        List<FileChange> files = step.patch().diff().changesTo(series.treeAt(step.number() - 1));
        var twins = new Twins(files);
        files.forEach(file -> diff(file, twins::isMoved));
        return text.toString();
    }

    private void reason(Reason reason) {
        String label = reason.label().isEmpty() ? "" : reason.label() + ":";
        String wrapped = reason.text().replaceAll("(.{1," + (WIDTH - LABEL_WIDTH) + "}|\\S+)(?: +|$)", "$1\n");
        for (String row : wrapped.lines().toList()) {
            line(paint(Style.bold, label) + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + row);
            label = "";
        }
    }

    private void diff(FileChange file, Predicate<Line> isMoved) {
        line(Style.bold, "--- " + (file.before().isEmpty() ? "/dev/null" : "a/" + file.oldPath()));
        line(Style.bold, "+++ " + (file.after().isEmpty() ? "/dev/null" : "b/" + file.path()));
        for (Hunk hunk : file.hunks()) {
            line(Style.faint, hunk.header());
            int next = hunk.span().getBeginA();
            for (Edit edit : hunk.edits()) {
                context(file.before().subList(next, edit.getBeginA()));
                file.removedBy(edit)
                        .forEach(old -> line(isMoved.test(old) ? Style.fg_magenta : Style.fg_red, "-" + old.text()));
                file.addedBy(edit)
                        .forEach(now -> line(isMoved.test(now) ? Style.fg_cyan : Style.fg_green, "+" + now.text()));
                next = edit.getEndA();
            }
            context(file.before().subList(next, hunk.span().getEndA()));
        }
    }

    private void context(List<Line> lines) {
        lines.forEach(same -> line(" " + same.text()));
    }

    private void line(Style style, String row) {
        line(paint(style, row));
    }

    private void line(String row) {
        text.append(row).append(System.lineSeparator());
    }

    private String paint(Style style, String words) {
        return ansi.enabled() && !words.isEmpty() ? style.on() + words + Style.reset.on() : words;
    }
}
