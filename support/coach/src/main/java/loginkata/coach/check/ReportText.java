package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.Terminal;
import loginkata.coach.build.CompileError;
import loginkata.coach.check.Behaviour.Change;
import loginkata.coach.exercise.Goal;
import loginkata.coach.exercise.Progress;
import loginkata.net.rules.Verdict;

/** A report for people, in sections with an empty line between them. It fits a small terminal however much is wrong. */
public final class ReportText {
    private static final int MAX_ERRORS = 3;
    private static final int MAX_DIFF_LINES = 10;
    private static final int MAX_QUOTED_LINES = 4;

    private final Terminal terminal;
    private final int width;

    public ReportText(Terminal terminal) {
        this(terminal, Lines.WIDTH);
    }

    public ReportText(Terminal terminal, int width) {
        this.terminal = terminal;
        this.width = Math.min(width, Lines.WIDTH);
    }

    public List<String> lines(Report report) {
        return Stream.concat(verdict(report).stream(), outlook(report).stream()).toList();
    }

    /** The part that is known before the learner's own tests have run. */
    public List<String> verdict(Report report) {
        List<String> lines = new ArrayList<>(behaviour(report));
        report.structure().ifPresent(structure -> lines.addAll(ratchet(structure.ratchet())));
        report.warnings().forEach(warning -> lines.addAll(paragraph("! ", warning, terminal::warn)));
        return lines;
    }

    /** The rest: own tests, progress and the next move. */
    public List<String> outlook(Report report) {
        List<String> lines = new ArrayList<>(tests(report.tests()));
        if (!report.progress().milestones().isEmpty()) {
            report.structure().ifPresent(structure -> lines.addAll(progress(structure)));
        }
        if (Checker.runs(report.behaviour())) {
            lines.addAll(exercise(report));
        }
        lines.add("");
        lines.addAll(labelled("Next: ", NextMove.after(report), terminal::bold));
        return lines;
    }

    public List<String> tests(OwnTests tests) {
        if (tests instanceof OwnTests.NotCompiling broken) {
            return errors("Your tests do not compile", broken.errors());
        }
        if (!(tests instanceof OwnTests.Ran ran)) {
            return tests instanceof OwnTests.Running ? List.of(terminal.faint("  Your tests are running.")) : List.of();
        }
        if (!ran.failed()) {
            return good("Your tests: " + ran.passed() + " passed.");
        }
        OwnTests.Failure first = ran.failures().get(0);
        List<String> lines = bad("Your tests: " + ran.failures().size() + " failed, " + ran.passed() + " passed.");
        lines.addAll(quote(first.test() + " " + first.message()));
        return lines;
    }

    private List<String> behaviour(Report report) {
        Behaviour behaviour = report.behaviour();
        if (behaviour instanceof Behaviour.Changed changed) {
            return changed(changed, report.scenarios());
        } else if (behaviour instanceof Behaviour.NotCompiling broken) {
            return errors("The code does not compile", broken.errors());
        } else if (behaviour instanceof Behaviour.Stopped stopped) {
            List<String> lines = bad(sentence(stopped));
            lines.addAll(printed(stopped.output()));
            return lines;
        } else if (behaviour instanceof Behaviour.Unplayable unplayable) {
            List<String> lines = bad("The scenarios cannot be played.");
            lines.addAll(paragraph("  ", unplayable.mistake(), identity()));
            return lines;
        }
        return good("Behaviour is the same: " + report.scenarios() + " of " + report.scenarios() + " scenarios pass.");
    }

    static String sentence(Behaviour.Stopped stopped) {
        return (stopped.scenario().isEmpty() ? "Your code " : "In " + stopped.scenario() + " your code ")
                + stopped.what() + ".";
    }

    static String leak(Behaviour.Changed changed) {
        List<String> fields = changed.leakingFields();
        return fields.isEmpty()
                ? "Played alone, it passes. So state leaks from one scenario into the next, or chance has a say."
                : "Played alone, it passes. Static state leaks from one scenario into the next: "
                        + String.join(", ", fields) + ".";
    }

    private List<String> changed(Behaviour.Changed changed, int scenarios) {
        Change first = changed.changes().get(0);
        long fresh = changed.changes().stream().filter(Change::isNew).count();
        long differing = changed.changes().size() - fresh;
        List<String> lines = first.isNew()
                ? bad(Lines.count(fresh, "scenario") + (fresh == 1 ? " has" : " have") + " no approved transcript.")
                : bad("Behaviour has changed in " + differing + " of " + scenarios + " scenarios"
                        + (fresh > 0 ? ", and " + fresh + " more await approval." : "."));
        lines.add("  " + terminal.bold(Lines.safe(first.scenario()))
                + terminal.faint(
                        first.isNew() ? "" : (differing > 1 ? " is the shortest" : "") + " (- approved, + now)"));
        lines.addAll(Lines.quoted(fromFirstChange(first.difference().lines()), MAX_DIFF_LINES, terminal::diff));
        if (changed.leak()) {
            lines.addAll(paragraph("  ", leak(changed), terminal::warn));
        }
        lines.addAll(printed(first.output()));
        return lines;
    }

    /** A long run of commands must not push the lines that differ out of sight. */
    private static List<String> fromFirstChange(List<String> diff) {
        int commands =
                (int) diff.stream().takeWhile(line -> line.startsWith(" ")).count();
        int skipped = Math.min(commands - MAX_DIFF_LINES / 3, diff.size() - MAX_DIFF_LINES + 1);
        if (skipped < 2) {
            return diff;
        }
        return Stream.concat(
                        Stream.of("  ... " + skipped + " commands"),
                        diff.stream().skip(skipped))
                .toList();
    }

    private List<String> errors(String headline, List<CompileError> errors) {
        List<String> lines = bad(headline + ": " + Lines.count(errors.size(), "error") + ".");
        errors.stream().limit(MAX_ERRORS).forEach(error -> lines.addAll(quote(error.toString())));
        if (errors.size() > MAX_ERRORS) {
            lines.add("  ... and " + (errors.size() - MAX_ERRORS) + " more");
        }
        return lines;
    }

    private List<String> printed(String output) {
        if (output.isBlank()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(terminal.faint("  Your code printed, to begin with:")));
        output.lines().limit(MAX_QUOTED_LINES).forEach(line -> lines.add("    " + Lines.safe(line)));
        return lines;
    }

    private List<String> ratchet(Verdict ratchet) {
        if (ratchet.met()) {
            return List.of();
        }
        int others = ratchet.violations().size() - 1;
        List<String> lines = bad("The ratchet is broken: the god class may get no new caller.");
        lines.addAll(paragraph(
                "  ", ratchet.violations().get(0) + (others > 0 ? ", and " + others + " more" : ""), identity()));
        return lines;
    }

    private List<String> progress(Structure structure) {
        List<Verdict> milestones = structure.milestones();
        String bar = milestones.stream()
                .map(milestone -> milestone.met()
                        ? terminal.good(terminal.glyph("██", "##"))
                        : terminal.faint(terminal.glyph("░░", "..")))
                .collect(Collectors.joining(" "));
        List<String> met =
                milestones.stream().filter(Verdict::met).map(Verdict::id).toList();
        String next =
                structure.nextMilestone().map(ahead -> ", next: " + ahead.id()).orElse("");
        List<String> lines = new ArrayList<>(
                List.of("", "Milestones  " + bar + "  " + met.size() + " of " + milestones.size() + next));
        if (!met.isEmpty() && !next.isEmpty()) {
            lines.addAll(paragraph("Met         ", String.join(", ", met), identity()));
        }
        lines.add("God class   " + size(structure.godClass()));
        return lines;
    }

    private List<String> exercise(Report report) {
        Progress progress = report.progress();
        List<String> lines = new ArrayList<>();
        for (Goal goal : progress.goals()) {
            List<String> text = goal.text().lines().toList();
            lines.addAll(
                    paragraph(goal.met() ? "[x] " : "[ ] ", text.get(0), goal.met() ? terminal::good : identity()));
            text.stream().skip(1).forEach(detail -> lines.add("    " + terminal.diff(Lines.safe(detail))));
        }
        if (report.done()) {
            lines.addAll(good("The exercise " + progress.exercise() + " is done."));
        }
        if (!lines.isEmpty()) {
            lines.add(0, "");
        }
        return lines;
    }

    private static String size(Size size) {
        if (size.names().isEmpty()) {
            return "gone; it had " + size.linesAtFirst() + " lines";
        }
        String now = String.join(" and ", size.names()) + ", " + Lines.count(size.lines(), "line");
        int shed = size.linesAtFirst() - size.lines();
        return shed == 0 ? now : now + ", " + (shed > 0 ? "down" : "up") + " from " + size.linesAtFirst();
    }

    private List<String> good(String text) {
        return paragraph(terminal.glyph("✓ ", "OK  "), text, terminal::good);
    }

    private List<String> bad(String text) {
        return paragraph(terminal.glyph("✗ ", "RED "), text, terminal::bad);
    }

    private List<String> paragraph(String label, String text, UnaryOperator<String> paint) {
        List<String> lines = Lines.wrapped(label, text, width);
        lines.replaceAll(paint);
        return lines;
    }

    private List<String> labelled(String label, String text, UnaryOperator<String> paint) {
        List<String> lines = Lines.wrapped(label, text, width);
        lines.set(0, paint.apply(label) + lines.get(0).substring(label.length()));
        return lines;
    }

    private static List<String> quote(String text) {
        return Lines.quoted(text.lines().filter(line -> !line.isBlank()).toList(), MAX_QUOTED_LINES + 1, identity());
    }
}
