package loginkata.encore.web;

import java.text.Normalizer;
import loginkata.shop.core.UserId;

/** What a person typed, as the shop spells it. */
final class Typed {
    private Typed() {}

    /** Some keyboards send an accented letter as two characters. */
    static String text(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFC);
    }

    static String userId(String typed) {
        return UserId.typedAs(text(typed)).value();
    }
}
