package loginkata.shop.presence;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Session;
import loginkata.shop.account.Account;
import loginkata.shop.account.Accounts;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.UserId;
import loginkata.shop.session.Messenger;
import loginkata.shop.session.SessionCloser;

/** Keeps each user within their device limit, and idle or suspended users off the online list. */
public final class Presence implements OnlineUserServiceNotifier {
    private static final Duration IDLE_LIMIT = Duration.ofMinutes(10);

    private final OnlineUserService online;
    private final Accounts accounts;
    private final SessionCloser closer;
    private final Messenger messenger;
    private final Clock clock;

    public Presence(
            OnlineUserService online, Accounts accounts, SessionCloser closer, Messenger messenger, Clock clock) {
        this.online = online;
        this.accounts = accounts;
        this.closer = closer;
        this.messenger = messenger;
        this.clock = clock;
    }

    @Override
    public int arrive(Visit visit) {
        UserId user = visit.user();
        List<Session> sessions = online.sessionsOf(user.value());
        int evicted = makeRoom(visit, sessions);
        Client client = visit.client();
        online.add(
                new Session(client.connection(), user.value(), client.version().text(), visit.at()));
        if (sessions.isEmpty()) {
            messenger.announceOnline(user);
        }
        return evicted;
    }

    /** The earliest logins go, however busy they are: quirks/eviction-ignores-heartbeats. */
    private int makeRoom(Visit visit, List<Session> sessions) {
        String connection = visit.client().connection();
        List<Session> others = sessions.stream()
                .filter(session -> !session.connection().equals(connection))
                .toList();
        int tooMany = Math.max(0, others.size() + 1 - visit.account().maxDevices());
        others.subList(0, tooMany).forEach(closer::evict);
        return tooMany;
    }

    @Override
    public boolean logout(String connection) {
        Session session = online.find(connection).orElse(null);
        if (session == null) {
            return false;
        }
        closer.logOut(session);
        return true;
    }

    @Override
    public boolean heartbeat(String connection) {
        Instant now = clock.instant();
        Session session = online.find(connection).orElse(null);
        if (session == null) {
            return false;
        }
        // The fraud team suspends accounts directly in the database.
        if (accounts.find(UserId.of(session)).filter(Account::suspended).isPresent()) {
            closer.kick(UserId.of(session));
            return false;
        }
        online.touch(connection, now);
        return true;
    }

    @Override
    public int sweepIdleSessions() {
        Instant now = clock.instant();
        int count = 0;
        for (String name : online.users()) {
            for (Session session : online.sessionsOf(name)) {
                if (now.isAfter(session.lastSeen().plus(IDLE_LIMIT))) {
                    closer.timeOut(session);
                    count++;
                }
            }
        }
        return count;
    }
}
