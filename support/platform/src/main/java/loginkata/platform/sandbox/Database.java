package loginkata.platform.sandbox;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;

/** An embedded H2 database with the sample data, and a record of what it held when last looked at. */
final class Database {
    /** Statistics would let an earlier scenario change a query's plan, and with it the order of unsorted rows. */
    private static final String SETTINGS = ";ANALYZE_AUTO=0;LOCK_TIMEOUT=10000;QUERY_CACHE_SIZE=64;TRACE_LEVEL_FILE=0";

    private final String name =
            "SHOP" + UUID.randomUUID().toString().replace("-", "").toUpperCase(Locale.ROOT);
    private final Map<Table, Map<String, Row>> samples = new EnumMap<>(Table.class);
    private final Map<Table, Map<String, Row>> lastSeen = new ConcurrentHashMap<>();
    private final Set<Table> written = ConcurrentHashMap.newKeySet();
    private final Set<Table> changed = EnumSet.noneOf(Table.class);
    private final Faults faults;
    private final ConnectionPool pool;
    private final Tables tables;

    Database(Faults faults) {
        var h2 = new JdbcDataSource();
        h2.setURL("jdbc:h2:mem:" + name + SETTINGS);
        this.faults = faults;
        this.pool = new ConnectionPool(h2, faults);
        this.tables = new Tables(h2);
        for (Table table : Table.values()) {
            samples.put(table, tables.read(table));
        }
        lastSeen.putAll(samples);
        TableTrigger.watch(name, this);
    }

    DataSource dataSource() {
        return pool.dataSource();
    }

    Optional<Row> row(Table table, String key) {
        return Optional.ofNullable(rowsOf(table).get(key));
    }

    int newestKeyId() {
        return rowsOf(Table.ENVELOPE_KEYS).values().stream()
                .mapToInt(key -> key.number("id"))
                .max()
                .orElse(0);
    }

    /** A key that the shop does not have gets a secret of its own. */
    byte[] secretOf(int keyId) {
        return row(Table.ENVELOPE_KEYS, Integer.toString(keyId))
                .map(key -> (Secret) key.get("secret"))
                .map(Secret::bytes)
                .orElseGet(() -> new byte[32]);
    }

    synchronized void set(Table table, String key, String column, @Nullable Object value) {
        Row row = row(table, key)
                .orElseThrow(() -> new IllegalArgumentException("There is no " + table + "[" + key + "]. The rows are: "
                        + String.join(" ", new TreeSet<>(rowsOf(table).keySet())) + "."));
        tables.update(row, column, value);
        readAgain(table);
    }

    synchronized List<String> committedChanges() {
        if (written.isEmpty()) {
            return List.of();
        }
        var suspects = new TreeSet<>(written);
        // While a connection is out, its writes may still be committed, so their tables stay suspect.
        pool.ifAllReturned(written::clear);
        List<String> changes = new ArrayList<>();
        for (Table table : suspects) {
            Map<String, Row> before = rowsOf(table);
            readAgain(table);
            changes.addAll(Row.changes(before, rowsOf(table)));
        }
        return changes;
    }

    /** How the rows differ from the samples, as far as {@link #committedChanges} has seen. */
    synchronized List<String> changesSinceReset() {
        List<String> changes = new ArrayList<>();
        changed.forEach(table -> changes.addAll(Row.changes(samples.getOrDefault(table, Map.of()), rowsOf(table))));
        return changes;
    }

    boolean reclaimConnections() {
        return pool.reclaim();
    }

    synchronized void reset() {
        pool.reclaim();
        committedChanges();
        changed.forEach(table -> tables.restore(table, samples.getOrDefault(table, Map.of()), rowsOf(table)));
        changed.clear();
        lastSeen.putAll(samples);
    }

    synchronized void close() {
        TableTrigger.forget(name);
        tables.shutDown();
    }

    /** Called before each statement on a table. The sandbox's own statements run under this object's lock. */
    void beforeStatement(Table table, String access) throws SQLException {
        if (!Thread.holdsLock(this)) {
            faults.checkSql(access + " " + table);
            if (access.equals(Faults.WRITING)) {
                written.add(table);
            }
        }
    }

    private void readAgain(Table table) {
        lastSeen.put(table, tables.read(table));
        changed.add(table);
    }

    private Map<String, Row> rowsOf(Table table) {
        return lastSeen.getOrDefault(table, Map.of());
    }
}
