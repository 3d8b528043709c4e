package loginkata.coach.mikado;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the items of a Markdown checklist or a plain outline among the prose. A Markdown parser would not do: it
 * flattens a numbered list that is indented by two spaces, and takes a deep one for code.
 */
final class Outline {
    private static final int TAB_WIDTH = 4;
    private static final Pattern HIDDEN =
            Pattern.compile("(?ms)^\\h*+(?:<!--.*?-->|(```|~~~)[^`\\n]*+\\n.*?^\\h*+\\1)");
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[\\d;]*+m");
    private static final Pattern BULLET = Pattern.compile("(?s)(?:[-*+\u2022]|\\d++[.)])(?:\\h++|(?=\\[)|$)(.*)");
    private static final Pattern BOX = Pattern.compile("(?s)\\[\\h*+([^]]?)\\h*+](?!\\()(.*)");
    private static final Pattern MARKED = Pattern.compile("(?s)([xX_])(?:\\h++(.*))?");

    record Item(int line, int indent, boolean done, String text) {}

    private record Line(int number, int indent, String text) {
        boolean hasBox() {
            return isBullet() && BOX.matcher(afterBullet()).matches();
        }

        boolean isBullet() {
            return BULLET.matcher(text).matches();
        }

        String afterBullet() {
            return BULLET.matcher(text).replaceFirst("$1");
        }
    }

    private final Faults faults;

    Outline(Faults faults) {
        this.faults = faults;
    }

    List<Item> items(String text) {
        List<Line> lines = visibleLines(text);
        List<Item> items = lines.stream().anyMatch(Line::hasBox) ? checklist(lines) : plainOutline(lines);
        if (items.isEmpty()) {
            throw faults.fatal("There is no graph in this file. Start one with the line \"- [ ] My goal\""
                    + " and indent its prerequisites below it. Code blocks and comments are not read.");
        }
        return items;
    }

    private List<Item> checklist(List<Line> lines) {
        var items = new ArrayList<Item>();
        int start = 0;
        while (start < lines.size()) {
            List<Line> tree = treeAt(lines, start);
            // A bullet with no box on it or below it is prose.
            if (tree.stream().anyMatch(Line::hasBox)) {
                for (int i = 0; i < tree.size(); i++) {
                    if (tree.get(i).isBullet()) {
                        items.add(checklistItem(tree.get(i), wrappedText(tree, i)));
                    }
                }
            }
            start += tree.size();
        }
        return items;
    }

    /** A bullet with all that is indented below it, or one line of prose. */
    private static List<Line> treeAt(List<Line> lines, int start) {
        Line root = lines.get(start);
        int end = start + 1;
        while (root.isBullet()
                && end < lines.size()
                && (lines.get(end).indent() > root.indent() || !lines.get(end).isBullet())
                && !lines.get(end).text().startsWith("#")) {
            end++;
        }
        return lines.subList(start, end);
    }

    /** A long label may run on over the indented lines right below it. */
    private static String wrappedText(List<Line> tree, int index) {
        Line bullet = tree.get(index);
        var text = new StringBuilder(bullet.afterBullet());
        for (int i = index + 1; i < tree.size(); i++) {
            Line line = tree.get(i);
            if (line.isBullet() || line.indent() <= bullet.indent() || line.number() != bullet.number() + i - index) {
                break;
            }
            text.append(' ').append(line.text());
        }
        return text.toString();
    }

    private Item checklistItem(Line line, String text) {
        Matcher box = BOX.matcher(text);
        if (!box.matches()) {
            return new Item(line.number(), line.indent(), false, text);
        }
        boolean done = box.group(1).equalsIgnoreCase("x");
        if (!done && !box.group(1).isEmpty()) {
            faults.add(line.number(), "This box is neither open nor done. Write [ ] or [x].");
        }
        return new Item(line.number(), line.indent(), done, box.group(2));
    }

    private List<Item> plainOutline(List<Line> lines) {
        var items = new ArrayList<Item>();
        int lastItemLine = -1;
        for (Line line : lines) {
            Matcher marked = MARKED.matcher(line.text());
            if (marked.matches()) {
                items.add(new Item(
                        line.number(),
                        line.indent(),
                        !marked.group(1).equals("_"),
                        line.text().substring(1)));
                lastItemLine = line.number();
            } else if (line.number() == lastItemLine + 1
                    && line.indent() > items.get(0).indent()) {
                faults.add(line.number(), "This line of the outline has no mark. Start it with x (done) or _ (open).");
            }
        }
        return items;
    }

    private static List<Line> visibleLines(String text) {
        String unix = COLOUR_CODE.matcher(text).replaceAll("").replaceAll("\r\n?", "\n");
        List<String> rows =
                HIDDEN.matcher(unix).replaceAll(Outline::lineEndsOnly).lines().toList();
        var lines = new ArrayList<Line>();
        for (int i = 0; i < rows.size(); i++) {
            String row = rows.get(i).replace('\u00a0', ' ');
            if (!row.isBlank()) {
                lines.add(new Line(i + 1, indentOf(row), row.strip()));
            }
        }
        return lines;
    }

    private static String lineEndsOnly(MatchResult hidden) {
        return hidden.group().replaceAll("[^\n]", "");
    }

    private static int indentOf(String row) {
        int indent = 0;
        for (int i = 0; Character.isWhitespace(row.charAt(i)); i++) {
            indent += row.charAt(i) == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
        }
        return indent;
    }
}
