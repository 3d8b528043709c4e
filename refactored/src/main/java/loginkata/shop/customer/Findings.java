package loginkata.shop.customer;

import java.util.Optional;
import loginkata.platform.Profile;
import loginkata.shop.core.UserId;

/** What the remote services said about a user. A part is empty when its service did not answer. */
public record Findings(Optional<Profile> profile, Optional<Integer> tier, Optional<Integer> unreadMail) {
    /** Whose tier is still wanted. There is no point in asking when the user's own is unknown. */
    public Optional<UserId> organiserToAsk() {
        return tier.isEmpty()
                ? Optional.empty()
                : profile.map(Profile::familyOrganiser).map(UserId::new);
    }

    /** A user has the higher of their own tier and their family organiser's. It takes both answers to tell. */
    public Findings withOrganiserTier(Optional<Integer> shared) {
        return new Findings(profile, tier.flatMap(own -> shared.map(theirs -> Math.max(own, theirs))), unreadMail);
    }
}
