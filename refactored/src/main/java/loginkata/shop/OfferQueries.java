package loginkata.shop;

import java.util.List;
import java.util.Optional;
import loginkata.shop.offer.Offer;

/** What the marketing team can ask. */
interface OfferQueries {
    /** The most important first. */
    List<Offer> getOffers();

    /** Returns how many offers there are. */
    int reloadOffers();

    Optional<Offer> findOffer(int id);

    /** Says which offer is cheaper. Empty unless both exist. */
    Optional<String> compareOffers(int firstId, int secondId);

    /** The offers with a variant from one price up to, but not including, another. Cheapest first. */
    List<Offer> findOffersByPrice(int fromCents, int toCents);
}
