package loginkata.shop.offer;

import loginkata.shop.text.Language;

/** An amount in euros. */
public record Price(int cents) {
    public String format(Language language) {
        String fraction = (cents % 100 < 10 ? "0" : "") + cents % 100;
        return switch (language) {
            case ENGLISH -> cents == 0 ? "free" : "EUR " + cents / 100 + "." + fraction;
            case GERMAN -> cents == 0 ? "gratis" : cents / 100 + "," + fraction + " EUR";
        };
    }
}
