package loginkata.platform.sandbox;

import java.util.List;
import java.util.function.Consumer;
import loginkata.platform.Platform;
import loginkata.platform.Session;
import org.jspecify.annotations.Nullable;

/** A running platform. Creating one starts a database, so {@link #reset} it rather than making another. */
public final class Sandbox implements AutoCloseable {
    private final SandboxClock clock;
    private final Consumer<Effect> observer;
    private final Faults faults = new Faults();
    private final Database database = new Database(faults);
    private final OnlineUsers onlineUsers = new OnlineUsers(faults, this::report);
    private final Platform platform;

    /** The observer is called by one thread at a time. */
    public Sandbox(SandboxClock clock, Consumer<Effect> observer) {
        this.clock = clock;
        this.observer = observer;
        var lookups = new Lookups(database, faults, clock);
        this.platform = new Platform(
                database.dataSource(),
                onlineUsers,
                this::push,
                line -> report(new Effect.Audited(line)),
                clock,
                lookups,
                lookups,
                lookups);
    }

    public Platform platform() {
        return platform;
    }

    public Faults faults() {
        return faults;
    }

    /** Seals text as a game client would: the newest format, the newest key, the present time. */
    public Envelope envelope() {
        return new Envelope(2, database.newestKeyId(), clock.instant(), database::secretOf);
    }

    /**
     * Changes sample data behind the application's back, which is not reported as an effect.
     *
     * @throws IllegalArgumentException when there is no such row, or the column does not take the value
     */
    public void set(Table table, String key, String column, @Nullable Object value) {
        database.set(table, key, column, value);
    }

    /** Reports the rows that have changed since the last effect. Call it when a request has ended. */
    public synchronized void reportRows() {
        database.committedChanges().forEach(change -> observer.accept(new Effect.RowChanged(change)));
    }

    /** Each row that differs from the sample data, such as {@code users[ada] failed_attempts 0 -> 2}. */
    public List<String> changedRows() {
        reportRows();
        return database.changesSinceReset();
    }

    /** Everybody's sessions, earliest login first, even while the online list fails. */
    public List<Session> sessions() {
        return onlineUsers.all();
    }

    /** Takes back and reports the connections left open. Call it only while no request is running. */
    public void reportLeaks() {
        if (database.reclaimConnections()) {
            report(new Effect.ConnectionLeaked());
        }
    }

    /** Back to the sample data and the starting time, with nobody online and nothing failing. */
    public void reset() {
        faults.clear();
        clock.reset();
        onlineUsers.clear();
        database.reset();
    }

    @Override
    public void close() {
        database.close();
    }

    private void push(String connection, String text) {
        faults.checkPush(connection);
        report(new Effect.Pushed(connection, text));
    }

    private synchronized void report(Effect effect) {
        reportRows();
        observer.accept(effect);
    }
}
