package loginkata.net.scenario;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Finds what somebody meant to type. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;

    private Spelling() {}

    public static String correction(String word, String expected, List<String> choices) {
        return "\"" + word + "\" is not " + expected + ". The nearest is \"" + nearest(word, choices)
                + "\"; the choices are " + String.join(", ", choices) + ".";
    }

    public static String nearest(String word, List<String> choices) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_WORD)).toLowerCase(Locale.ROOT);
        return Collections.min(choices, Comparator.comparingInt(choice -> distance(typed, choice)));
    }

    /** Edits between two words, where swapping neighbours is one edit. */
    private static int distance(String from, String to) {
        int[][] edits = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[from.length()][to.length()];
    }
}
