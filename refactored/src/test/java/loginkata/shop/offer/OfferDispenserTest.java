package loginkata.shop.offer;

import static loginkata.shop.Samples.ADA;
import static loginkata.shop.Samples.CLOCK;
import static loginkata.shop.Samples.NOW;
import static loginkata.shop.Samples.VISIT;
import static loginkata.shop.Samples.customer;
import static loginkata.shop.Samples.offer;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.shop.storage.StorageException;
import loginkata.shop.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OfferDispenserTest {
    private final Offer minor = offer(1, 10, 100, 200);
    private final Offer major = offer(2, 90, 100, 200);
    private final CatalogueCache catalogue = mock();
    private final OfferLedger ledger = mock();
    private final AuditLog audit = mock();
    private final OfferDispenser dispenser = new OfferDispenser(catalogue, ledger, audit, CLOCK);

    @BeforeEach
    void two_offers_are_open() {
        when(catalogue.current()).thenReturn(new OfferCatalogue(List.of(minor, major)));
    }

    @Test
    void hands_out_only_the_most_important_offer() {
        when(ledger.claim(any(), any(), any())).thenReturn(true);

        assertThat(itemForAda()).contains("Sword 2");
        verify(audit).write("OFFER_SENT ada 2A");
        verify(ledger, never()).claim(ADA, minor, NOW);
    }

    @Test
    void passes_over_an_offer_that_cannot_be_claimed() {
        when(ledger.claim(ADA, minor, NOW)).thenReturn(true);

        assertThat(itemForAda()).contains("Shield 1");
        verify(audit).write("OFFER_SENT ada 1B");
    }

    @Test
    void a_failing_database_costs_the_offer_and_not_the_login() {
        when(ledger.claim(ADA, major, NOW)).thenThrow(new StorageException(new SQLException("down")));

        assertThat(itemForAda()).isEmpty();
        verify(audit).write("OFFER_FAILED ada");
    }

    private Optional<String> itemForAda() {
        return dispenser.dispense(VISIT, customer(Language.ENGLISH, 0)).map(Variant::item);
    }
}
