package loginkata.shop.offer;

import java.util.stream.Stream;
import loginkata.shop.core.UserId;
import loginkata.shop.text.Language;

/** Something that the shop proposes to a user, at most once. */
public record Offer(int id, Campaign campaign, int priority, Audience audience, Variant a, Variant b) {
    /** A user always gets the same one. */
    public Variant variantFor(UserId user) {
        return (user.value() + id).hashCode() % 2 == 0 ? a : b;
    }

    int lowestCents() {
        return Math.min(a.price().cents(), b.price().cents());
    }

    boolean hasVariantBetween(int fromCents, int belowCents) {
        return Stream.of(a, b)
                .map(variant -> variant.price().cents())
                .anyMatch(cents -> cents >= fromCents && cents < belowCents);
    }

    public String describe() {
        return id + " (" + campaign.name() + ", priority " + priority + "): " + a.describe() + ", " + b.describe();
    }

    /** Says which offer starts at the lower price. */
    String comparePriceWith(Offer other) {
        int saving = other.lowestCents() - lowestCents();
        if (saving == 0) {
            return "Both start at " + new Price(lowestCents()).format(Language.ENGLISH) + ".";
        }
        Offer cheaper = saving > 0 ? this : other;
        return cheaper.id + " is cheaper by " + new Price(Math.abs(saving)).format(Language.ENGLISH) + ".";
    }
}
