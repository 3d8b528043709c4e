package loginkata.platform.sandbox;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row as it was committed, with its values in the order of the table's columns. */
record Row(Table table, List<@Nullable Object> values) {
    @Nullable
    Object get(String column) {
        return values.get(table.columns().indexOf(column));
    }

    List<@Nullable Object> keyValues() {
        return values.subList(0, table.keyColumns().size());
    }

    /** Such as {@code ada}, or {@code ada,bob} where two columns make the key. */
    String key() {
        List<@Nullable Object> key = keyValues();
        return key.size() == 1 ? String.valueOf(key.get(0)) : key.get(0) + "," + key.get(1);
    }

    String text(String column) {
        return String.valueOf(get(column));
    }

    int number(String column) {
        return (Integer) Objects.requireNonNull(get(column));
    }

    /** Says what became of each row between two states of a table, in the order of their keys. */
    static List<String> changes(Map<String, Row> before, Map<String, Row> after) {
        var changes = new TreeMap<String, String>();
        before.forEach((key, old) -> {
            if (!after.containsKey(key)) {
                changes.put(key, old.name() + " deleted");
            }
        });
        after.forEach((key, now) -> {
            Row old = before.get(key);
            if (old == null) {
                changes.put(key, (now.name() + " added " + now.contents()).strip());
            } else if (!old.values.equals(now.values)) {
                changes.put(key, now.name() + " " + now.differencesFrom(old));
            }
        });
        return List.copyOf(changes.values());
    }

    private String name() {
        return table + "[" + key() + "]";
    }

    private String contents() {
        return table.valueColumns().stream()
                .map(column -> column + " " + show(column))
                .collect(Collectors.joining(", "));
    }

    private String differencesFrom(Row old) {
        return table.valueColumns().stream()
                .filter(column -> !Objects.equals(old.get(column), get(column)))
                .map(column -> column + " " + old.show(column) + " -> " + show(column))
                .collect(Collectors.joining(", "));
    }

    private String show(String column) {
        Object value = get(column);
        if (value instanceof Long seconds && Table.holdsTime(column)) {
            return seconds == 0 ? "never" : SandboxClock.format(Instant.ofEpochSecond(seconds));
        }
        return String.valueOf(value);
    }
}
