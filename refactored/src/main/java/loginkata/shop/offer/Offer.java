package loginkata.shop.offer;

import loginkata.shop.LoginManager;
import loginkata.shop.core.UserId;
import loginkata.shop.text.Language;

public class Offer {
    public int id;
    public Campaign campaign;
    public int priority;
    public Audience audience;
    public Variant a;
    public Variant b;

    /** A user always gets the same one. */
    public Variant variantFor(UserId user) {
        return (user.value() + id).hashCode() % 2 == 0 ? a : b;
    }

    public int lowestPrice() {
        return Math.min(a.cents(), b.cents());
    }

    public String describe() {
        return id + " (" + campaign.name + ", priority " + priority + "): " + summary(a) + ", " + summary(b);
    }

    private static String summary(Variant variant) {
        return variant.label() + " " + variant.item() + " "
                + LoginManager.formatPrice(variant.cents(), Language.ENGLISH);
    }
}
