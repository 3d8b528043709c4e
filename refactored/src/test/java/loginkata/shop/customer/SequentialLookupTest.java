package loginkata.shop.customer;

import static loginkata.shop.Samples.ADA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.time.ZoneOffset;
import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.platform.LoyaltyService;
import loginkata.platform.Profile;
import loginkata.platform.ProfileService;
import loginkata.platform.ServiceException;
import loginkata.shop.text.Language;
import org.junit.jupiter.api.Test;

class SequentialLookupTest {
    private final ProfileService profiles = mock();
    private final LoyaltyService loyalty = mock();
    private final AuditLog audit = mock();
    private final SequentialLookup lookup = new SequentialLookup(profiles, loyalty, user -> 5, new Fallbacks(audit));

    @Test
    void a_family_shares_the_tier_of_its_organiser() {
        when(profiles.profileOf("ada")).thenReturn(new Profile("Ada", "en", "GB", 0, "bob"));
        when(loyalty.tierOf("bob")).thenReturn(2);

        assertThat(lookup.lookUp(ADA).tier()).contains(2);
    }

    @Test
    void one_failure_does_not_cost_the_other_answers() {
        when(profiles.profileOf("ada")).thenThrow(new ServiceException("down"));

        assertThat(lookup.lookUp(ADA))
                .isEqualTo(new Customer("ada", Language.ENGLISH, "", ZoneOffset.UTC, Optional.of(0), 5));
        verify(audit).write("LOOKUP_FAILED profile ada");
    }
}
