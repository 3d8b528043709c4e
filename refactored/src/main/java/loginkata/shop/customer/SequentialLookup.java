package loginkata.shop.customer;

import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.Profile;
import loginkata.platform.ProfileService;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;

/** Asks the three remote services, one after another. */
public final class SequentialLookup {
    private final ProfileService profiles;
    private final LoyaltyService loyalty;
    private final InboxService inbox;
    private final AuditLog audit;

    public SequentialLookup(ProfileService profiles, LoyaltyService loyalty, InboxService inbox, AuditLog audit) {
        this.profiles = profiles;
        this.loyalty = loyalty;
        this.inbox = inbox;
        this.audit = audit;
    }

    public Customer lookUp(UserId user) {
        Profile profile;
        try {
            profile = profiles.profileOf(user.value());
        } catch (ServiceException e) {
            audit.write("LOOKUP_FAILED profile " + user);
            profile = new Profile(user.value(), "en", "", 0, null);
        }

        Optional<Integer> tier;
        try {
            int best = loyalty.tierOf(user.value());
            if (profile.familyOrganiser() != null) {
                best = Math.max(best, loyalty.tierOf(profile.familyOrganiser()));
            }
            tier = Optional.of(best);
        } catch (ServiceException e) {
            audit.write("LOOKUP_FAILED loyalty " + user);
            tier = Optional.empty();
        }

        int unread = 0;
        try {
            unread = inbox.unreadCount(user.value());
        } catch (ServiceException e) {
            audit.write("LOOKUP_FAILED inbox " + user);
        }

        return Customer.of(profile, tier, unread);
    }
}
