package loginkata.net.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds what somebody meant to type. */
public final class Spelling {
    private Spelling() {}

    static String correction(String word, String expected, List<String> choices) {
        return "\"" + word + "\" is not " + expected + ". The nearest is \"" + nearest(word, choices)
                + "\"; the choices are " + String.join(", ", choices) + ".";
    }

    public static String nearest(String word, List<String> choices) {
        String typed = word.toLowerCase(Locale.ROOT);
        return Collections.min(choices, Comparator.comparingInt(choice -> distance(typed, choice)));
    }

    /** Levenshtein's edit distance. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
