package loginkata.shop.presence;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Session;
import loginkata.shop.account.Account;
import loginkata.shop.account.Accounts;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.UserId;
import loginkata.shop.core.UserLocks;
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
    private final UserLocks locks;

    public Presence(
            OnlineUserService online,
            Accounts accounts,
            SessionCloser closer,
            Messenger messenger,
            Clock clock,
            UserLocks locks) {
        this.online = online;
        this.accounts = accounts;
        this.closer = closer;
        this.messenger = messenger;
        this.clock = clock;
        this.locks = locks;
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
        return withSession(connection, session -> {
            closer.logOut(session);
            return true;
        });
    }

    @Override
    public boolean heartbeat(String connection) {
        return withSession(connection, this::keepAlive);
    }

    private boolean keepAlive(Session session) {
        UserId user = UserId.of(session);
        // The fraud team suspends accounts directly in the database.
        if (accounts.find(user).filter(Account::suspended).isPresent()) {
            closer.kick(user);
            return false;
        }
        online.touch(session.connection(), clock.instant());
        return true;
    }

    /** The first look tells whose lock to take. The session may end before the lock is held, hence the second. */
    private boolean withSession(String connection, Function<Session, Boolean> action) {
        Optional<UserId> user = online.find(connection).map(UserId::of);
        if (user.isEmpty()) {
            return false;
        }
        synchronized (locks.of(user.get())) {
            return online.find(connection).map(action).orElse(false);
        }
    }

    @Override
    public int sweepIdleSessions() {
        Instant deadline = clock.instant().minus(IDLE_LIMIT);
        int count = 0;
        for (String name : online.users()) {
            count += sweep(new UserId(name), deadline);
        }
        return count;
    }

    private int sweep(UserId user, Instant deadline) {
        synchronized (locks.of(user)) {
            List<Session> idle = online.sessionsOf(user.value()).stream()
                    .filter(session -> session.lastSeen().isBefore(deadline))
                    .toList();
            idle.forEach(closer::timeOut);
            return idle.size();
        }
    }
}
