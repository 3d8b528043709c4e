package loginkata.platform.sandbox;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Session;

/** The online list, in memory. Effects are reported outside its lock, so that an observer may read the list. */
final class OnlineUsers implements OnlineUserService {
    private final Map<String, Session> byConnection = new LinkedHashMap<>();
    private final Faults faults;
    private final Consumer<Effect> effects;

    OnlineUsers(Faults faults, Consumer<Effect> effects) {
        this.faults = faults;
        this.effects = effects;
    }

    @Override
    public List<String> users() {
        return call(() -> byConnection.values().stream()
                .map(Session::userId)
                .distinct()
                .sorted()
                .toList());
    }

    @Override
    public List<Session> sessionsOf(String userId) {
        return call(() -> byConnection.values().stream()
                .filter(session -> session.userId().equals(userId))
                .toList());
    }

    @Override
    public Optional<Session> find(String connection) {
        return call(() -> Optional.ofNullable(byConnection.get(connection)));
    }

    @Override
    public void add(Session session) {
        effects.accept(call(() -> {
            byConnection.remove(session.connection()); // so that it goes to the end of the order
            byConnection.put(session.connection(), session);
            return new Effect.SessionAdded(session);
        }));
    }

    @Override
    public void touch(String connection, Instant lastSeen) {
        call(() -> Optional.ofNullable(byConnection.computeIfPresent(
                        connection, (key, old) -> new Session(key, old.userId(), old.clientVersion(), lastSeen))))
                .map(Effect.SessionTouched::new)
                .ifPresent(effects);
    }

    @Override
    public boolean remove(String connection) {
        Optional<Session> removed = call(() -> Optional.ofNullable(byConnection.remove(connection)));
        removed.map(Effect.SessionRemoved::new).ifPresent(effects);
        return removed.isPresent();
    }

    /** Earliest login first. This is the sandbox's own look, which never fails. */
    synchronized List<Session> all() {
        return List.copyOf(byConnection.values());
    }

    synchronized void clear() {
        byConnection.clear();
    }

    private synchronized <T> T call(Supplier<T> work) {
        faults.checkService("online");
        return work.get();
    }
}
