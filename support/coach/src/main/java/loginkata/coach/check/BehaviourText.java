package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.coach.check.Behaviour.Change;

/** What the scenarios showed, for people. */
record BehaviourText(Page page) {
    private static final int MAX_DIFF_LINES = 10;
    private static final int MAX_PRINTED_LINES = 4;

    List<String> lines(Behaviour behaviour, int scenarios) {
        if (behaviour instanceof Behaviour.Changed changed) {
            return changed(changed, scenarios);
        } else if (behaviour instanceof Behaviour.NotCompiling broken) {
            return page.errors("The code does not compile", broken.errors());
        } else if (behaviour instanceof Behaviour.Stopped stopped) {
            List<String> lines = page.bad(sentence(stopped));
            lines.addAll(printed(stopped.output()));
            return lines;
        } else if (behaviour instanceof Behaviour.Unplayable unplayable) {
            List<String> lines = page.bad("The scenarios cannot be played.");
            lines.addAll(page.paragraph("  ", unplayable.mistake(), identity()));
            return lines;
        }
        return page.good("Behaviour is the same: " + scenarios + " of " + scenarios + " scenarios pass.");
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
                ? page.bad(
                        Lines.count(fresh, "scenario") + (fresh == 1 ? " has" : " have") + " no approved transcript.")
                : page.bad("Behaviour has changed in " + differing + " of " + scenarios + " scenarios"
                        + (fresh > 0 ? ", and " + fresh + " more await approval." : "."));
        lines.add("  " + page.terminal().bold(Lines.safe(first.scenario()))
                + page.terminal()
                        .faint(
                                first.isNew()
                                        ? ""
                                        : (differing > 1 ? " is the shortest" : "") + " (- approved, + now)"));
        lines.addAll(Lines.quoted(fromFirstChange(first.difference().lines()), MAX_DIFF_LINES, page.terminal()::diff));
        if (changed.leak()) {
            lines.addAll(page.paragraph("  ", leak(changed), page.terminal()::warn));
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

    private List<String> printed(String output) {
        if (output.isBlank()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(page.terminal().faint("  Your code printed, to begin with:")));
        output.lines().limit(MAX_PRINTED_LINES).forEach(line -> lines.add("    " + Lines.safe(line)));
        return lines;
    }
}
