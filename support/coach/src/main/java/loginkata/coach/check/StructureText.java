package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import loginkata.coach.Lines;
import loginkata.net.rules.Verdict;

/** What the design rules found, for people. */
record StructureText(Page page) {
    List<String> ratchet(Verdict ratchet) {
        if (ratchet.met()) {
            return List.of();
        }
        int others = ratchet.violations().size() - 1;
        List<String> lines = page.bad("The ratchet is broken: the god class may get no new caller.");
        lines.addAll(page.paragraph(
                "  ", ratchet.violations().get(0) + (others > 0 ? ", and " + others + " more" : ""), identity()));
        return lines;
    }

    List<String> progress(Structure structure) {
        List<Verdict> milestones = structure.milestones();
        String bar = milestones.stream()
                .map(milestone -> milestone.met()
                        ? page.terminal().good(page.terminal().glyph("██", "##"))
                        : page.terminal().faint(page.terminal().glyph("░░", "..")))
                .collect(Collectors.joining(" "));
        List<String> met =
                milestones.stream().filter(Verdict::met).map(Verdict::id).toList();
        String next =
                structure.nextMilestone().map(ahead -> ", next: " + ahead.id()).orElse("");
        List<String> lines = new ArrayList<>(
                List.of("", "Milestones  " + bar + "  " + met.size() + " of " + milestones.size() + next));
        if (!met.isEmpty() && !next.isEmpty()) {
            lines.addAll(page.paragraph("Met         ", String.join(", ", met), identity()));
        }
        Size size = structure.godClass();
        if (size.names().equals(List.of(size.largest()))) {
            lines.addAll(page.paragraph("God class   ", size(size) + "; the largest class", identity()));
        } else {
            String largest = size.largest() + ", " + Lines.count(size.largestLines(), "line");
            lines.addAll(page.paragraph("God class   ", size(size), identity()));
            lines.addAll(page.paragraph("Largest     ", largest, identity()));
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
}
