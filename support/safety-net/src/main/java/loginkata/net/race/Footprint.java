package loginkata.net.race;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import loginkata.platform.sandbox.Table;

/**
 * What the second request did before it had to wait. If it has only read, then a hold at a later point gives the same
 * run, until the first request changes what was read. That saves most overlaps of two requests that share a lock.
 */
final class Footprint {
    private static final String CLOCK = "clock.";
    private static final String ONLINE = "onlineUsers.";
    private static final Set<String> READS =
            Set.of(Point.CONNECTING, CLOCK + "instant", ONLINE + "find", ONLINE + "sessionsOf", ONLINE + "users");

    /** A slow one moves the clock. */
    private static final List<String> LOOKUPS = List.of("profiles.", "loyalty.", "inbox.");

    private final Set<Point> reads = ConcurrentHashMap.newKeySet();
    private volatile boolean hasWritten;

    /** One that takes no lock either, as {@code FOR UPDATE} would. */
    static boolean isQuery(String sql) {
        String text = sql.strip().toLowerCase(Locale.ROOT);
        return text.startsWith("select") && !text.contains("update");
    }

    void note(Point point) {
        if (onlyReads(point)) {
            reads.add(point);
        } else if (point.reachesThePlatform()) {
            noteWrite();
        }
    }

    void noteWrite() {
        hasWritten = true;
    }

    /** Of the points that the first request has passed since its hold, those at which a hold would change nothing. */
    Set<Point> alikeAmong(List<Point> passed) {
        Set<Point> alike = new HashSet<>();
        for (Point point : hasWritten ? List.<Point>of() : passed) {
            alike.add(point);
            if (!onlyReads(point) && reads.stream().anyMatch(read -> mayChange(point, read))) {
                break;
            }
        }
        return alike;
    }

    private static boolean onlyReads(Point point) {
        return point.kind() == Call.Kind.SQL ? isQuery(point.call()) : READS.contains(point.call());
    }

    private static boolean mayChange(Point write, Point read) {
        if (read.kind() == Call.Kind.SQL) {
            // A commit names no table, and may change any.
            List<String> tables = tablesIn(write);
            return write.kind() == Call.Kind.SQL
                    && (tables.isEmpty() || tables.stream().anyMatch(sqlOf(read)::contains));
        }
        return read.call().startsWith(CLOCK)
                ? LOOKUPS.stream().anyMatch(write.call()::startsWith)
                : read.call().startsWith(ONLINE) && write.call().startsWith(ONLINE);
    }

    private static List<String> tablesIn(Point statement) {
        return Stream.of(Table.values())
                .map(Table::toString)
                .filter(sqlOf(statement)::contains)
                .toList();
    }

    private static String sqlOf(Point statement) {
        return statement.call().toLowerCase(Locale.ROOT);
    }
}
