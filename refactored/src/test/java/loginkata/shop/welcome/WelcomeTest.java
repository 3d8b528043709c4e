package loginkata.shop.welcome;

import static loginkata.shop.Samples.ADA;
import static loginkata.shop.Samples.CLOCK;
import static loginkata.shop.Samples.PHONE;
import static loginkata.shop.Samples.VISIT;
import static loginkata.shop.Samples.customer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.util.Optional;
import loginkata.shop.customer.Customer;
import loginkata.shop.offer.OfferDispenser;
import loginkata.shop.offer.Price;
import loginkata.shop.offer.Variant;
import loginkata.shop.session.Messenger;
import loginkata.shop.text.Language;
import org.junit.jupiter.api.Test;

class WelcomeTest {
    private final Customer customer = customer(Language.GERMAN, 0);
    private final OfferDispenser offers = mock();
    private final Messenger messenger = mock();
    private final Welcome welcome = new Welcome(user -> customer, offers, messenger, CLOCK);

    @Test
    void words_the_offer_in_the_language_of_the_customer() {
        when(messenger.hasSession(PHONE)).thenReturn(true);
        when(offers.dispense(VISIT, customer)).thenReturn(Optional.of(new Variant("A", "Sword", new Price(499))));

        welcome.sendOffer(VISIT, customer);

        verify(messenger).push(ADA, "ada/phone", "Nur für dich: Sword (4,99 EUR)");
    }

    @Test
    void uses_up_no_offer_on_a_client_that_is_gone() {
        welcome.sendOffer(VISIT, customer);

        verifyNoInteractions(offers);
    }
}
