package loginkata.coach.git;

import java.util.Locale;

/** One line of git's settings. In a key such as {@code filter.LFS.clean}, only the middle keeps its capitals. */
record Setting(String key, String value) {
    Setting {
        key = normal(key);
    }

    static String normal(String key) {
        int first = Math.max(key.indexOf('.'), 0);
        int last = Math.max(key.lastIndexOf('.'), 0);
        return key.substring(0, first).toLowerCase(Locale.ROOT)
                + key.substring(first, last)
                + key.substring(last).toLowerCase(Locale.ROOT);
    }

    static boolean isTrue(String value) {
        return !value.matches("(?i)false|no|off|0+|");
    }
}
