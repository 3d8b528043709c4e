package loginkata.shop.offer;

import loginkata.shop.LoginManager;
import loginkata.shop.core.UserId;
import loginkata.shop.text.Language;

/** Something that the shop proposes to a user, at most once. */
public record Offer(int id, Campaign campaign, int priority, Audience audience, Variant a, Variant b) {
    /** A user always gets the same one. */
    public Variant variantFor(UserId user) {
        return (user.value() + id).hashCode() % 2 == 0 ? a : b;
    }

    public int lowestPrice() {
        return Math.min(a.cents(), b.cents());
    }

    public String describe() {
        return id + " (" + campaign.name() + ", priority " + priority + "): " + summary(a) + ", " + summary(b);
    }

    private static String summary(Variant variant) {
        return variant.label() + " " + variant.item() + " "
                + LoginManager.formatPrice(variant.cents(), Language.ENGLISH);
    }
}
