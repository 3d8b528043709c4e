package loginkata.shop.core;

import java.util.regex.Pattern;

/** The version of the game that a client runs, and all that follows from it. */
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

    public boolean isSupported() {
        return major > 1 || (major == 1 && minor >= 4);
    }

    public boolean showsFullGreeting() {
        return major >= 2;
    }

    public boolean showsFriends() {
        return major >= 2;
    }

    public boolean showsOffers() {
        return major >= 2;
    }

    public boolean showsMailCount() {
        return major >= 3;
    }

    /** Not the same as "3.2 or later": quirks/version-4-0-gets-no-price. */
    public boolean showsPrices() {
        return major >= 3 && minor >= 2;
    }
}
