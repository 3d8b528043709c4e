package loginkata.shop.customer;

import java.util.Optional;
import java.util.function.Function;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.ProfileService;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;

/** Asks the three remote services, one after another. */
public final class SequentialLookup implements CustomerLookup {
    private final ProfileService profiles;
    private final LoyaltyService loyalty;
    private final InboxService inbox;
    private final Fallbacks fallbacks;

    public SequentialLookup(ProfileService profiles, LoyaltyService loyalty, InboxService inbox, Fallbacks fallbacks) {
        this.profiles = profiles;
        this.loyalty = loyalty;
        this.inbox = inbox;
        this.fallbacks = fallbacks;
    }

    @Override
    public Customer lookUp(UserId user) {
        Findings own =
                new Findings(ask(profiles::profileOf, user), ask(loyalty::tierOf, user), ask(inbox::unreadCount, user));
        Findings all = own.organiserToAsk()
                .map(organiser -> own.withOrganiserTier(ask(loyalty::tierOf, organiser)))
                .orElse(own);
        return fallbacks.complete(user, all);
    }

    private static <T> Optional<T> ask(Function<String, T> service, UserId user) {
        try {
            return Optional.of(service.apply(user.value()));
        } catch (ServiceException e) {
            return Optional.empty();
        }
    }
}
