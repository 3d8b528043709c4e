package loginkata.shop;

import java.util.List;
import java.util.Optional;
import loginkata.shop.account.AccountAdmin;
import loginkata.shop.account.ValidateHandler;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.UserId;
import loginkata.shop.core.UserLocks;
import loginkata.shop.customer.Customer;
import loginkata.shop.envelope.DecryptHandler;
import loginkata.shop.envelope.KeyRing;
import loginkata.shop.offer.CatalogueCache;
import loginkata.shop.offer.Offer;
import loginkata.shop.presence.OnlineUserServiceNotifier;
import loginkata.shop.welcome.ClientDataSender;

/** A facade: it knows the order of a login's stages, and who to ask for everything else. */
public final class LoginManager implements ClientSessions, Administration, OfferQueries, IdleSweep {
    private final DecryptHandler decryptHandler;
    private final ValidateHandler validateHandler;
    private final OnlineUserServiceNotifier notifier;
    private final ClientDataSender sender;
    private final KeyRing keys;
    private final AccountAdmin admin;
    private final CatalogueCache catalogue;
    private final UserLocks locks;

    public LoginManager(
            DecryptHandler decryptHandler,
            ValidateHandler validateHandler,
            OnlineUserServiceNotifier notifier,
            ClientDataSender sender,
            KeyRing keys,
            AccountAdmin admin,
            CatalogueCache catalogue,
            UserLocks locks) {
        this.decryptHandler = decryptHandler;
        this.validateHandler = validateHandler;
        this.notifier = notifier;
        this.sender = sender;
        this.keys = keys;
        this.admin = admin;
        this.catalogue = catalogue;
        this.locks = locks;
    }

    /** Logs a user in. The stages are safe from other threads only when they are called through here. */
    @Override
    public void handleLogin(String hashedUserId, String hashedUserPassword) throws LoginRefused {
        UserId userId = UserId.typedAs(decryptHashedString(hashedUserId));
        String password = decryptHashedString(hashedUserPassword);
        synchronized (locks.of(userId)) {
            Visit visit = validateUser(userId, password);
            int evicted = updateOnlineUserService(visit);
            Customer customer = sendCustomizedLoginMessage(visit, evicted);
            sendOneTimeOffer(visit, customer);
        }
    }

    public String decryptHashedString(String hashed) throws LoginRefused {
        return decryptHandler.decrypt(hashed);
    }

    @Override
    public int rotateKey() {
        return keys.rotate();
    }

    public Visit validateUser(UserId userId, String password) throws LoginRefused {
        return validateHandler.validate(userId, password, Client.current());
    }

    @Override
    public boolean unlockUser(UserId userId) {
        return admin.unlock(userId);
    }

    @Override
    public boolean suspendUser(UserId userId) {
        return admin.suspend(userId);
    }

    @Override
    public boolean reinstateUser(UserId userId) {
        return admin.reinstate(userId);
    }

    public int updateOnlineUserService(Visit visit) {
        return notifier.arrive(visit);
    }

    @Override
    public boolean logout(String connection) {
        return notifier.logout(connection);
    }

    @Override
    public boolean heartbeat(String connection) {
        return notifier.heartbeat(connection);
    }

    @Override
    public int sweepIdleSessions() {
        return notifier.sweepIdleSessions();
    }

    public Customer sendCustomizedLoginMessage(Visit visit, int evicted) {
        return sender.sendGreeting(visit, evicted);
    }

    public void sendOneTimeOffer(Visit visit, Customer customer) {
        sender.sendOffer(visit, customer);
    }

    @Override
    public List<Offer> getOffers() {
        return catalogue.current().all();
    }

    @Override
    public int reloadOffers() {
        return catalogue.reload().all().size();
    }

    @Override
    public Optional<Offer> findOffer(int id) {
        return catalogue.current().find(id);
    }

    @Override
    public Optional<String> compareOffers(int firstId, int secondId) {
        return catalogue.current().compare(firstId, secondId);
    }

    @Override
    public List<Offer> findOffersByPrice(int fromCents, int toCents) {
        return catalogue.current().pricedBetween(fromCents, toCents);
    }
}
