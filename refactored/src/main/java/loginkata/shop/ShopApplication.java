package loginkata.shop;

import java.time.Clock;
import java.time.Duration;
import java.util.function.Function;
import loginkata.platform.Application;
import loginkata.platform.AuditLog;
import loginkata.platform.Edge;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Platform;
import loginkata.shop.account.AccountAdmin;
import loginkata.shop.account.AccountValidator;
import loginkata.shop.account.Accounts;
import loginkata.shop.account.Lockout;
import loginkata.shop.core.UserLocks;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.customer.Fallbacks;
import loginkata.shop.customer.SequentialLookup;
import loginkata.shop.envelope.EnvelopeOpener;
import loginkata.shop.envelope.KeyRing;
import loginkata.shop.offer.CatalogueCache;
import loginkata.shop.offer.OfferDispenser;
import loginkata.shop.offer.OfferLedger;
import loginkata.shop.presence.Presence;
import loginkata.shop.session.Friends;
import loginkata.shop.session.Messenger;
import loginkata.shop.session.SessionCloser;
import loginkata.shop.storage.Database;
import loginkata.shop.welcome.Welcome;

/** Where the platform enters. The safety net knows this class by name, and no other. */
public class ShopApplication implements Application {
    private final Function<Platform, CustomerLookup> lookupOn;

    public ShopApplication() {
        this(ShopApplication::sequentialLookup);
    }

    /** The same shop, with another way of asking the remote services. */
    public ShopApplication(Function<Platform, CustomerLookup> lookupOn) {
        this.lookupOn = lookupOn;
    }

    @Override
    public Edge start(Platform platform) {
        LoginManager manager = assemble(platform);
        return new Edge(
                new ClientEndpoint(manager, platform.audit()),
                new AdminConsole(manager),
                new MarketingDesk(manager),
                new IdleSweeper(manager, platform.audit()));
    }

    private LoginManager assemble(Platform platform) {
        // The shop counts in whole seconds, as its tables do.
        Clock clock = Clock.tick(platform.clock(), Duration.ofSeconds(1));
        AuditLog audit = platform.audit();
        OnlineUserService online = platform.onlineUsers();
        Database database = new Database(platform.database());
        UserLocks locks = new UserLocks();

        KeyRing keys = new KeyRing(database, audit, clock);
        Accounts accounts = new Accounts(database);
        CatalogueCache catalogue = new CatalogueCache(database);
        Messenger messenger = new Messenger(online, platform.gateway(), new Friends(database, audit), audit);
        SessionCloser closer = new SessionCloser(online, messenger, audit);
        OfferDispenser offers = new OfferDispenser(catalogue, new OfferLedger(database), audit, clock);

        return new LoginManager(
                new EnvelopeOpener(keys, audit, clock),
                new AccountValidator(accounts, new Lockout(accounts, messenger, audit), audit, clock),
                new Presence(online, accounts, closer, messenger, clock, locks),
                new Welcome(lookupOn.apply(platform), offers, messenger, clock),
                keys,
                new AccountAdmin(accounts, closer, audit, locks),
                catalogue,
                locks);
    }

    private static CustomerLookup sequentialLookup(Platform platform) {
        return new SequentialLookup(
                platform.profiles(), platform.loyalty(), platform.inbox(), new Fallbacks(platform.audit()));
    }
}
