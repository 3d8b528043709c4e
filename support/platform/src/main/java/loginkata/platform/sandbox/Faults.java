package loginkata.platform.sandbox;

import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import loginkata.platform.ServiceException;

/**
 * Which parts of the platform fail or are slow. A part is one of {@link #SERVICES}, one of {@link #TABLE_ACCESS} with a
 * table, such as {@code writing users}, or a connection such as {@code ada/phone}.
 */
public final class Faults {
    static final String READING = "reading";
    static final String WRITING = "writing";
    static final String INSERTING = "inserting";

    public static final List<String> TABLE_ACCESS = List.of(READING, WRITING, INSERTING);
    public static final List<String> LOOKUPS = List.of("profile", "loyalty", "inbox");
    public static final List<String> SERVICES = List.of("database", "online", "gateway", "profile", "loyalty", "inbox");

    private final Map<String, AtomicInteger> callsBeforeFailure = new ConcurrentHashMap<>();
    private final Map<String, Duration> delays = new ConcurrentHashMap<>();

    Faults() {}

    /** Lets so many calls through, then fails every call. */
    public void failAfter(String part, int calls) {
        callsBeforeFailure.put(part, new AtomicInteger(calls));
    }

    public void slow(String lookup, Duration delay) {
        delays.put(lookup, delay);
    }

    public void mend(String part) {
        callsBeforeFailure.remove(part);
        delays.remove(part);
    }

    void clear() {
        callsBeforeFailure.clear();
        delays.clear();
    }

    Duration delayOf(String lookup) {
        return delays.getOrDefault(lookup, Duration.ZERO);
    }

    void checkService(String part) {
        if (strikes(part)) {
            throw new ServiceException(part + " does not answer");
        }
    }

    void checkPush(String connection) {
        checkService("gateway");
        checkService(connection);
    }

    void checkSql(String part) throws SQLException {
        if (strikes(part)) {
            throw new SQLException(part + " failed");
        }
    }

    private boolean strikes(String part) {
        AtomicInteger calls = callsBeforeFailure.get(part);
        return calls != null && calls.getAndDecrement() <= 0;
    }
}
