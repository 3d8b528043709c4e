package loginkata.shop.core;

import java.util.regex.Pattern;

/** The version of the game that a client runs. */
public record ClientVersion(String text, int major, int minor) {
    private static final Pattern FORM = Pattern.compile("\\d{1,4}(\\.\\d{1,4}){0,2}");

    /** A client may report any text at all. Nonsense counts as 0.0. */
    public static ClientVersion parse(String text) {
        if (!FORM.matcher(text).matches()) {
            return new ClientVersion(text, 0, 0);
        }
        String[] numbers = text.split("\\.", -1);
        int minor = numbers.length > 1 ? Integer.parseInt(numbers[1]) : 0;
        return new ClientVersion(text, Integer.parseInt(numbers[0]), minor);
    }
}
