package loginkata.net.compare;

import static loginkata.net.compare.Timeline.DAY;
import static loginkata.net.compare.Timeline.MINUTE;

import java.util.List;

/** Moves the sample data to the values at which a rule changes its mind. */
final class SampleData {
    private static final List<Integer> OFFERS = List.of(11, 12, 13, 21, 31);

    private final Dice dice;

    SampleData(Dice dice) {
        this.dice = dice;
    }

    String changeAccount(String user) {
        return "set users[" + user + "] "
                + dice.pick(
                        "status " + dice.pick("S", "S", "A"),
                        "failed_attempts " + dice.between(1, 3),
                        "locked_until " + Timeline.span(dice.around(0, MINUTE)),
                        "password_set_at " + Timeline.span(-dice.around(173 * DAY, 180 * DAY)),
                        "password_set_at " + Timeline.span(-dice.around(173 * DAY, 180 * DAY)),
                        "last_login_at " + Timeline.span(-dice.around(7 * DAY, 30 * DAY, -2 * DAY)),
                        "last_login_at " + dice.pick("never", "-45d"),
                        "max_devices " + dice.between(1, 3),
                        dice.percent(25) ? "password_hash !" : "max_devices 1");
    }

    String changeCustomer(String user) {
        String profile = "set profile[" + user + "] ";
        return dice.pick(
                "set loyalty[" + user + "] tier " + dice.between(0, 2),
                "set inbox[" + user + "] unread " + dice.around(1, 99),
                "set inbox[" + user + "] unread " + dice.around(1, 99),
                profile + "language " + dice.pick("de", "de", "de-CH", "DE", "en", "fr", "\"\""),
                profile + "country " + dice.pick("DE", "DE", "de", "GB", "\"\""),
                profile + "utc_offset " + dice.between(-12, 14),
                profile + "family_organiser " + dice.pick("dana", "ida", "ada", "kit", "nobody", "null"),
                profile + "name " + dice.pick("\"Zoë Weiß\"", "李", "\"\"", "\"%s {0} $1\"", "\"<b> \\n\""));
    }

    /** In the sample data most users are offered nothing. */
    String openAnOfferToAll() {
        return "set offers[" + dice.pick("11] min_tier 0", "12] min_tier 0", "13] country null");
    }

    String changeOffer() {
        String offer = "set offers[" + dice.pick(OFFERS) + "] ";
        String campaign = "set campaigns[" + dice.between(1, 3) + "] ";
        return dice.pick(
                offer + "priority " + dice.pick("3", "5", "8", "0", "-1"),
                offer + "min_tier " + dice.between(0, 2),
                offer + "min_tier 0",
                offer + "min_days_away " + dice.around(1, 30, 45),
                offer + "country " + dice.pick("null", "GB", "DE", "\"\""),
                offer + dice.pick("price_a ", "price_b ") + price(),
                offer + dice.pick("price_a ", "price_b ") + price(),
                offer + "campaign_id " + dice.between(1, 4),
                campaign + dice.pick("starts_at ", "ends_at ") + Timeline.span(dice.around(0)),
                campaign + "remaining " + dice.between(0, 1),
                campaign + dice.pick("starts_at -1d", "name Autumn"));
    }

    String changeKey() {
        return "set envelope_keys[" + dice.between(1, 2) + "] retired_at "
                + dice.pick("never", Timeline.span(-dice.around(10 * MINUTE)));
    }

    String offerId() {
        return dice.percent(90) ? dice.pick(OFFERS).toString() : dice.pick("99", "-1", "011", "x", "9999999999");
    }

    int price() {
        return dice.percent(30) ? 0 : dice.around(1, 10, 100, 499, 499, 705, 999, 1499, 2500, 123_456);
    }
}
