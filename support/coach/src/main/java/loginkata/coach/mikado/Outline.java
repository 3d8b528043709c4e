package loginkata.coach.mikado;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import loginkata.coach.mikado.Line.Kind;
import org.jspecify.annotations.Nullable;

/** Hangs each item under the one that needs it. Where the author may have meant something else, it warns. */
final class Outline {
    private static final Pattern TICK =
            Pattern.compile("^[\u2713\u2714\u2705\u2611\u2612]|[\u2713\u2714\u2705]\uFE0F?$");

    /** @param neededBy the line of the item that it is indented below, or 0 for a goal */
    record Item(int line, int neededBy, boolean done, String text) {}

    private final List<Line> lines;
    private final Style style;
    private final Faults faults;
    private final List<Item> items = new ArrayList<>();

    /** The items that the next line may belong to, innermost first. */
    private final Deque<Line> above = new ArrayDeque<>();

    /** The prose or heading since the last item that would be taken for the next item's goal, going by indentation. */
    private @Nullable Line title;

    /** The outermost item since the last one that has been commented out. */
    private @Nullable Line hidden;

    private boolean skipping;

    private Outline(List<Line> lines, Faults faults) {
        boolean hasBoxes = lines.stream().anyMatch(line -> line.kind() == Kind.BOX);
        this.lines =
                hasBoxes ? lines : lines.stream().map(Line::withMarkAfterBullet).toList();
        this.style = Style.of(this.lines);
        this.faults = faults;
    }

    static List<Item> read(List<Line> lines, Faults faults) {
        var outline = new Outline(lines, faults);
        int at = 0;
        while (at < lines.size()) {
            at = outline.readAt(at) + 1;
        }
        return outline.items;
    }

    /** Returns the place of the last line that it has read. */
    private int readAt(int at) {
        Line line = lines.get(at);
        if (line.kind() == Kind.ASIDE) {
            line.hiddenItem()
                    .ifPresent(item -> hidden = hidden == null || item.indent() < hidden.indent() ? item : hidden);
            return at;
        }
        boolean interrupts = closeItemsFrom(line.indent());
        if (line.isContent() && style.isItem(at, !above.isEmpty())) {
            return readItem(at);
        }
        if (line.kind() == Kind.TEXT || interrupts) {
            title = line;
        }
        boolean missed = line.isContent() && style.looksLikeItem(at);
        if (missed && !skipping) {
            faults.warn(
                    line.number(),
                    Faults.quoted(line.text()) + " is read as prose. If it is a goal, start it with - [ ].");
        }
        skipping = missed;
        return at;
    }

    private boolean closeItemsFrom(int indent) {
        int before = above.size();
        while (!above.isEmpty() && above.element().indent() >= indent) {
            above.pop();
        }
        return above.size() < before;
    }

    private int readItem(int first) {
        Line line = lines.get(first);
        var label = new StringBuilder(line.label());
        int last = first;
        while (style.wrapsLabels() && last + 1 < lines.size() && runsOn(line, lines.get(last + 1), last + 1 - first)) {
            label.append(' ').append(lines.get(++last).text());
        }
        Line goal = above.peek();
        items.add(new Item(line.number(), goal == null ? 0 : goal.number(), line.done(), label.toString()));
        warnOfDoubts(line, goal);
        above.push(line);
        title = null;
        hidden = null;
        skipping = false;
        return last;
    }

    private static boolean runsOn(Line item, Line next, int distance) {
        return next.kind() == Kind.TEXT && next.indent() > item.indent() && next.number() == item.number() + distance;
    }

    private void warnOfDoubts(Line line, @Nullable Line goal) {
        if (title != null && line.indent() > title.indent() + 1 && goal == null) {
            faults.warn(
                    title.number(),
                    Faults.quoted(title.text()) + " is read as a title, so the items below it are goals of their own."
                            + " If it is a goal, start it with - [ ].");
        }
        if (goal != null && hidden != null && goal.indent() >= hidden.indent()) {
            faults.warn(
                    line.number(),
                    "line " + hidden.number() + " is a comment, so this is read as a prerequisite of line "
                            + goal.number() + ". Comment it out too, or indent it less.");
        }
        if (goal != null && mixesTabsAndSpaces(goal.margin(), line.margin())) {
            faults.warn(
                    line.number(),
                    "this is read as a prerequisite of line " + goal.number()
                            + ", with a tab as four columns. Indent with tabs or with spaces, not both.");
        }
        if (!line.done() && TICK.matcher(line.mark() + line.label().strip()).find()) {
            faults.warn(line.number(), "this item has a tick, but is read as open. Only x and v mean done.");
        }
    }

    private static boolean mixesTabsAndSpaces(String outer, String inner) {
        return !inner.startsWith(outer) && (outer + inner).contains("\t");
    }
}
