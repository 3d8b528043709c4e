package loginkata.coach.mikado;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import loginkata.coach.mikado.Line.Kind;

/**
 * A file's lines, parted into those inside and those outside its code fences, without {@code <!-- comments -->}. A
 * Markdown parser would not do: it flattens a numbered list that is indented by two spaces, and takes a deep one for
 * code. A fence or a comment that is never closed hides nothing.
 */
final class Document {
    private static final Pattern INVISIBLE = Pattern.compile("\\e\\[[\\d;]*+m|[\\u200B\\uFEFF]");
    private static final Pattern FENCE = Pattern.compile("(`{3,5}+|~{3,5}+)[`~]*+\\h*+(\\w*+)[^`]*+");
    private static final Pattern SETTING = Pattern.compile("[\\w-]++:");
    private static final String COMMENT_END = "-->";

    record Fence(String language, List<Line> lines) {}

    private final List<String> rows;
    private final List<Line> outside = new ArrayList<>();
    private final List<Fence> fences = new ArrayList<>();

    /** Remembered, because searching the rest of the file again for each opening would take quadratic time. */
    private final Set<String> neverClosed = new HashSet<>();

    Document(String text) {
        rows = INVISIBLE.matcher(text).replaceAll("").lines().toList();
        int row = afterFrontMatter();
        while (row < rows.size()) {
            row = read(row) + 1;
        }
    }

    List<Line> outside() {
        return outside;
    }

    List<Fence> fences() {
        return fences;
    }

    private int afterFrontMatter() {
        boolean opens = rows.size() > 1
                && rows.get(0).equals("---")
                && SETTING.matcher(rows.get(1)).lookingAt();
        return opens ? closing("---", 1, "---"::equals).orElse(-1) + 1 : 0;
    }

    /** Returns the last row that it has read. */
    private int read(int row) {
        Line line = lineAt(row);
        if (line.text().startsWith("<!--")) {
            return readComment(row, line);
        }
        Matcher fence = FENCE.matcher(line.text());
        if (fence.matches()) {
            outside.add(line.as(Kind.ASIDE));
            return readFence(row, fence.group(1), fence.group(2));
        }
        add(line);
        return row;
    }

    private int readComment(int first, Line opening) {
        OptionalInt last = closing(COMMENT_END, first, row -> row.contains(COMMENT_END));
        last.ifPresent(row -> {
            String text = rows.get(row);
            String after = text.substring(text.indexOf(COMMENT_END) + COMMENT_END.length());
            add(Line.of(row + 1, opening.margin() + after.strip(), false));
        });
        return last.orElse(first);
    }

    private int readFence(int first, String sign, String language) {
        OptionalInt last = closing(sign, first + 1, row -> row.strip().startsWith(sign));
        last.ifPresent(end -> fences.add(new Fence(
                language.toLowerCase(Locale.ROOT),
                IntStream.range(first + 1, end)
                        .mapToObj(this::lineAt)
                        .filter(line -> line.kind() != Kind.BLANK)
                        .toList())));
        return last.orElse(first);
    }

    private OptionalInt closing(String sign, int from, Predicate<String> closes) {
        if (neverClosed.contains(sign)) {
            return OptionalInt.empty();
        }
        OptionalInt found = IntStream.range(from, rows.size())
                .filter(row -> closes.test(rows.get(row)))
                .findFirst();
        if (found.isEmpty()) {
            neverClosed.add(sign);
        }
        return found;
    }

    private Line lineAt(int row) {
        return Line.of(row + 1, rows.get(row), row == 0 || rows.get(row - 1).isBlank());
    }

    private void add(Line line) {
        if (line.kind() != Kind.BLANK) {
            outside.add(line);
        }
    }
}
