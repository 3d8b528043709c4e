package loginkata.shop.customer;

import java.time.ZoneOffset;
import java.util.Optional;
import loginkata.platform.Profile;
import loginkata.shop.text.Language;

/**
 * A user, as the remote services describe them.
 *
 * @param tier empty when the loyalty service did not answer
 */
public record Customer(
        String name, Language language, String country, ZoneOffset offset, Optional<Integer> tier, int unreadMail) {
    public static Customer of(Profile profile, Optional<Integer> tier, int unreadMail) {
        return new Customer(
                profile.displayName(),
                Language.of(profile.language()),
                profile.country(),
                ZoneOffset.ofHours(profile.utcOffsetHours()),
                tier,
                unreadMail);
    }

    /** An unknown tier is not even the lowest: quirks/loyalty-outage-stops-every-offer. */
    public boolean hasTier(int least) {
        return tier.filter(own -> own >= least).isPresent();
    }
}
