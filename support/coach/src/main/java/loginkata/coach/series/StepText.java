package loginkata.coach.series;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import loginkata.coach.Launcher;
import loginkata.coach.Lines;
import org.eclipse.jgit.diff.Edit;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Help.Ansi.Style;

/** Steps as a terminal shows them. */
public final class StepText {
    private static final String CHANGES_BEHAVIOUR = "This is the one deliberate change of behaviour.";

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
        int listed = 0;
        for (String milestone : series.milestones()) {
            List<Step> steps = series.stepsTo(milestone);
            group("Milestone " + milestone, steps);
            listed += steps.size();
        }
        if (listed < series.last()) {
            group("After the milestones", series.steps().subList(listed, series.last()));
        }
        line(Launcher.asTyped("`./kata steps N` shows one step; `./kata walkthrough` shows all in a browser."));
        return text.toString();
    }

    private void group(String heading, List<Step> steps) {
        line(Style.bold, heading);
        for (Step step : steps) {
            line(String.format(Locale.ROOT, "%4d  %s", step.number(), step.subject()));
            if (step.changesBehaviour()) {
                line("      " + paint(Style.fg_yellow, CHANGES_BEHAVIOUR));
            }
        }
        line("");
    }

    private String step(Step step) {
        line(Style.bold, "Step " + step.number() + " of " + series.last() + ": " + step.subject());
        if (step.changesBehaviour()) {
            line(Style.fg_yellow, CHANGES_BEHAVIOUR);
        }
        line("");
        reasons(step.reasons());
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

    private void reasons(List<Reason> reasons) {
        int longest = reasons.stream()
                .mapToInt(reason -> reason.label().length())
                .max()
                .orElse(0);
        int margin = longest + ": ".length();
        for (Reason reason : reasons) {
            String label = reason.label().isEmpty() ? "" : reason.label() + ":";
            for (String row : rowsOf(reason, Lines.WIDTH - margin)) {
                line(paint(Style.bold, label) + " ".repeat(margin - label.length()) + row);
                label = "";
            }
        }
    }

    private static List<String> rowsOf(Reason reason, int width) {
        return reason.text()
                .lines()
                .flatMap(item -> {
                    int number = item.matches("\\d\\. .*") ? "1. ".length() : 0;
                    return Lines.wrapped(item.substring(0, number), item.substring(number), width).stream();
                })
                .toList();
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
