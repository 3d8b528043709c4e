package loginkata.shop.offer;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import loginkata.shop.customer.Customer;

/** All offers, the most important first. It never changes, so any thread may read it. */
public final class OfferCatalogue {
    private static final Comparator<Offer> MOST_IMPORTANT_FIRST =
            Comparator.comparingInt(Offer::priority).reversed().thenComparingInt(Offer::id);

    private final List<Offer> offers;

    public OfferCatalogue(List<Offer> offers) {
        this.offers = offers.stream().sorted(MOST_IMPORTANT_FIRST).toList();
    }

    public List<Offer> all() {
        return offers;
    }

    public List<Offer> openTo(Customer customer, long daysAway, Instant now) {
        return offers.stream()
                .filter(offer -> offer.campaign().isRunningAt(now))
                .filter(offer -> offer.audience().includes(customer, daysAway))
                .toList();
    }
}
