package loginkata.coach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import loginkata.xray.split.Prose;

/** Lays text out for a screen. What it is given may come from the learner's code, so it is made safe and short. */
public final class Lines {
    public static final int WIDTH = 80;

    private static final int MAX_LENGTH = 200;

    private Lines() {}

    /** Breaks at spaces. Lines after the first are indented as far as the label reaches. */
    public static List<String> wrapped(String label, String text, int width) {
        List<String> lines = new ArrayList<>();
        var line = new StringBuilder(label);
        for (String word : Launcher.asTyped(text).split("\\s+", -1)) {
            String safe = safe(word);
            if (line.length() > label.length() && line.length() + 1 + safe.length() > width) {
                lines.add(line.toString());
                line = new StringBuilder(" ".repeat(label.length()));
            }
            line.append(line.length() > label.length() ? " " : "").append(safe);
        }
        lines.add(line.toString());
        return lines;
    }

    /** The first lines, indented and painted, and a count of the rest. */
    public static List<String> quoted(List<String> lines, int most, UnaryOperator<String> paint) {
        int shown = lines.size() > most ? most - 1 : lines.size();
        List<String> quote = new ArrayList<>();
        lines.subList(0, shown).forEach(line -> quote.add("  " + paint.apply(safe(line))));
        if (shown < lines.size()) {
            quote.add("  ... " + (lines.size() - shown) + " more lines");
        }
        return quote;
    }

    public static String count(long number, String noun) {
        return Prose.count(number, noun);
    }

    public static String safe(String line) {
        String cut = line.codePointCount(0, line.length()) > MAX_LENGTH
                ? line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH)) + "..."
                : line;
        return cut.replace("\t", "  ").replaceAll("\\p{Cc}", "?");
    }
}
