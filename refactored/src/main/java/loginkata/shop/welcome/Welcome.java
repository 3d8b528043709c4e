package loginkata.shop.welcome;

import java.time.Clock;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.ClientVersion;
import loginkata.shop.customer.Customer;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.offer.OfferDispenser;
import loginkata.shop.offer.Variant;
import loginkata.shop.session.Messenger;
import loginkata.shop.text.Language;
import loginkata.shop.text.Phrase;

/** Greets a user and makes them an offer, as far as their client can show it. */
public final class Welcome implements ClientDataSender {
    private final CustomerLookup customers;
    private final OfferDispenser offers;
    private final Messenger messenger;
    private final Clock clock;

    public Welcome(CustomerLookup customers, OfferDispenser offers, Messenger messenger, Clock clock) {
        this.customers = customers;
        this.offers = offers;
        this.messenger = messenger;
        this.clock = clock;
    }

    @Override
    public Customer sendGreeting(Visit visit, int evicted) {
        Customer customer = customers.lookUp(visit.user());
        // The lookups take time, so the hour is not that of the visit.
        push(visit, new Greeting(visit, customer, evicted, clock.instant()).text());
        return customer;
    }

    @Override
    public void sendOffer(Visit visit, Customer customer) {
        Client client = visit.client();
        if (client.version().showsOffers() && messenger.hasSession(client)) {
            offers.dispense(visit, customer)
                    .ifPresent(variant -> push(visit, word(variant, customer.language(), client.version())));
        }
    }

    private static String word(Variant variant, Language language, ClientVersion version) {
        String text = Phrase.JUST_FOR_YOU.in(language, variant.item());
        return version.showsPrices() ? text + " (" + variant.price().format(language) + ")" : text;
    }

    private void push(Visit visit, String text) {
        messenger.push(visit.user(), visit.client().connection(), text);
    }
}
