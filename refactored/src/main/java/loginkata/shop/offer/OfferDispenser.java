package loginkata.shop.offer;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.shop.account.Visit;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Customer;
import loginkata.shop.storage.StorageException;

/** Hands out the most important offer that a customer has not had yet. */
public final class OfferDispenser {
    private final CatalogueCache catalogue;
    private final OfferLedger ledger;
    private final AuditLog audit;
    private final Clock clock;

    public OfferDispenser(CatalogueCache catalogue, OfferLedger ledger, AuditLog audit, Clock clock) {
        this.catalogue = catalogue;
        this.ledger = ledger;
        this.audit = audit;
        this.clock = clock;
    }

    /** The offer is used up whether or not it reaches them: quirks/undelivered-offer-is-used-up. */
    public Optional<Variant> dispense(Visit visit, Customer customer) {
        UserId user = visit.user();
        Instant now = clock.instant();
        try {
            for (Offer offer : catalogue.current().openTo(customer, visit.daysAway(), now)) {
                if (ledger.claim(user, offer, now)) {
                    Variant variant = offer.variantFor(user);
                    audit.write("OFFER_SENT " + user + " " + offer.id() + variant.label());
                    return Optional.of(variant);
                }
            }
        } catch (StorageException e) {
            audit.write("OFFER_FAILED " + user);
        }
        return Optional.empty();
    }
}
