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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequentialLookupTest {
    private final ProfileService profiles = mock();
    private final LoyaltyService loyalty = mock();
    private final AuditLog audit = mock();
    private final SequentialLookup lookup = new SequentialLookup(profiles, loyalty, user -> 5, new Fallbacks(audit));

    @ParameterizedTest
    @CsvSource({"1, 2, 2", "3, 2, 3"})
    void a_family_member_has_the_higher_of_two_tiers(int own, int organisers, int expected) {
        when(profiles.profileOf("ada")).thenReturn(new Profile("Ada", "en", "GB", 0, "bob"));
        when(loyalty.tierOf("ada")).thenReturn(own);
        when(loyalty.tierOf("bob")).thenReturn(organisers);

        assertThat(lookup.lookUp(ADA).tier()).contains(expected);
    }

    @Test
    void one_failure_does_not_cost_the_other_answers() {
        when(profiles.profileOf("ada")).thenThrow(new ServiceException("down"));

        assertThat(lookup.lookUp(ADA))
                .isEqualTo(new Customer("ada", Language.ENGLISH, "", ZoneOffset.UTC, Optional.of(0), 5));
        verify(audit).write("LOOKUP_FAILED profile ada");
    }
}
