package loginkata.xray.split;

import java.util.List;

/** Lists and counts, as they read in a sentence. */
public final class Prose {
    private static final int NAMED = 5;

    private Prose() {}

    /** {@code a, b and c}. A long list ends in a count. */
    public static String some(List<String> items) {
        if (items.size() > NAMED + 1) {
            return String.join(", ", items.subList(0, NAMED)) + " and " + (items.size() - NAMED) + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String count(int number, String noun) {
        return count((long) number, noun);
    }

    /** {@code 1 class}, {@code 2 classes}, {@code 3 entries}. */
    public static String count(long number, String noun) {
        return number + " " + (number == 1 ? noun : plural(noun));
    }

    private static String plural(String noun) {
        if (noun.matches(".*[^aeiou]y")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.matches(".*(s|x|ch|sh)") ? "es" : "s");
    }
}
