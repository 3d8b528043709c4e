package loginkata.platform.sandbox;

import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.Profile;
import loginkata.platform.ProfileService;
import loginkata.platform.RequestContext;
import loginkata.platform.ServiceException;

/** The three remote lookups, answered from the sample data. */
final class Lookups implements ProfileService, LoyaltyService, InboxService {
    private final Database database;
    private final Faults faults;
    private final SandboxClock clock;

    Lookups(Database database, Faults faults, SandboxClock clock) {
        this.database = database;
        this.faults = faults;
        this.clock = clock;
    }

    @Override
    public Profile profileOf(String userId) {
        Row row = ask(Table.PROFILE, userId);
        return new Profile(
                row.text("name"), row.text("language"), row.text("country"), row.number("utc_offset"), (String)
                        row.get("family_organiser"));
    }

    @Override
    public int tierOf(String userId) {
        return ask(Table.LOYALTY, userId).number("tier");
    }

    @Override
    public int unreadCount(String userId) {
        return ask(Table.INBOX, userId).number("unread");
    }

    private Row ask(Table service, String userId) {
        if (RequestContext.find().isEmpty()) {
            throw new IllegalStateException("The " + service + " lookup was called without the request context.");
        }
        try {
            clock.waitFor(faults.delayOf(service.toString()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ServiceException(service + " was cancelled");
        }
        faults.checkService(service.toString());
        return database.row(service, userId)
                .orElseThrow(() -> new ServiceException(service + " does not know " + userId));
    }
}
