package loginkata.platform.sandbox;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row as it was committed, by column. A column that holds NULL is absent. */
record Row(Table table, Map<String, Object> values) {
    @Nullable
    Object get(String column) {
        return values.get(column);
    }

    String text(String column) {
        return String.valueOf(get(column));
    }

    int number(String column) {
        return Integer.parseInt(text(column));
    }

    /** Says what became of each row between two states of a table, in the order of their keys. */
    static List<String> changes(Map<String, Row> before, Map<String, Row> after) {
        var keys = new TreeSet<>(before.keySet());
        keys.addAll(after.keySet());
        List<String> changes = new ArrayList<>();
        for (String key : keys) {
            Row old = before.get(key);
            Row now = after.get(key);
            if (old == null && now != null) {
                changes.add(now.named(key) + "added " + now.contents());
            } else if (old != null && now == null) {
                changes.add(old.named(key) + "deleted");
            } else if (old != null && now != null && !old.equals(now)) {
                changes.add(now.named(key) + now.differencesFrom(old));
            }
        }
        return changes;
    }

    private String named(String key) {
        return table + "[" + key + "] ";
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
