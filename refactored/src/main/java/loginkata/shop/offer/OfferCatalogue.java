package loginkata.shop.offer;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import loginkata.shop.customer.Customer;

/** All offers, the most important first. It never changes, so any thread may read it. */
public final class OfferCatalogue {
    private static final Comparator<Offer> MOST_IMPORTANT_FIRST =
            Comparator.comparingInt(Offer::priority).reversed().thenComparingInt(Offer::id);
    private static final Comparator<Offer> CHEAPEST_FIRST =
            Comparator.comparingInt(Offer::lowestCents).thenComparingInt(Offer::id);

    private final List<Offer> offers;

    public OfferCatalogue(List<Offer> offers) {
        this.offers = offers.stream().sorted(MOST_IMPORTANT_FIRST).toList();
    }

    public List<Offer> all() {
        return offers;
    }

    public Optional<Offer> find(int id) {
        return offers.stream().filter(offer -> offer.id() == id).findFirst();
    }

    /** Says which offer is cheaper. Empty unless both exist. */
    public Optional<String> compare(int firstId, int secondId) {
        return find(firstId).flatMap(first -> find(secondId).map(first::comparePriceWith));
    }

    /** The offers with a variant in the range, cheapest first. */
    public List<Offer> pricedBetween(int fromCents, int belowCents) {
        return offers.stream()
                .filter(offer -> offer.hasVariantBetween(fromCents, belowCents))
                .sorted(CHEAPEST_FIRST)
                .toList();
    }

    public List<Offer> openTo(Customer customer, long daysAway, Instant now) {
        return offers.stream()
                .filter(offer -> offer.campaign().isRunningAt(now))
                .filter(offer -> offer.audience().includes(customer, daysAway))
                .toList();
    }
}
