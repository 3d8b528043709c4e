package loginkata.encore.lookup;

import java.util.Optional;
import loginkata.platform.Profile;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Findings;

/** A family shares its organiser's tier. This is that rule in two halves, so that a lookup can go between them. */
final class Family {
    private Family() {}

    /** Nobody asks for the organiser's tier unless the user's own is known. */
    static Optional<UserId> organiserToAsk(Findings found) {
        return found.tier().isEmpty()
                ? Optional.empty()
                : found.profile().map(Profile::familyOrganiser).map(UserId::new);
    }

    static Findings share(Findings found, Optional<Integer> organiserTier) {
        Optional<Integer> best = found.tier().flatMap(own -> organiserTier.map(theirs -> Math.max(own, theirs)));
        return new Findings(found.profile(), best, found.unreadMail());
    }
}
