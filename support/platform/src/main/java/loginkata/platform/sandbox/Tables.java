package loginkata.platform.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The sandbox's own SQL, on a connection that the application never sees. Names come from {@link Table} alone. */
final class Tables {
    private final Connection connection;

    Tables(DataSource database) {
        try {
            connection = database.getConnection();
            execute(resource("schema.sql"), List.of());
            execute(resource("samples.sql"), List.of());
            for (Table table : Table.values()) {
                if (table.belongsToShop()) {
                    execute(TableTrigger.definitionsFor(table), List.of());
                }
            }
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("The sample database did not start.", e);
        }
    }

    /** The committed rows, by key. */
    Map<String, Row> read(Table table) {
        List<String> columns = table.columns();
        List<String> keyColumns = table.keyColumns();
        try (PreparedStatement select = connection.prepareStatement("SELECT * FROM " + table.sqlName());
                ResultSet results = select.executeQuery()) {
            Map<String, Row> rows = new HashMap<>();
            while (results.next()) {
                Map<String, Object> values = new HashMap<>();
                for (int i = 0; i < columns.size(); i++) {
                    Object value = results.getObject(i + 1);
                    if (value != null) {
                        values.put(columns.get(i), value instanceof byte[] bytes ? Secret.of(bytes) : value);
                    }
                }
                var row = new Row(table, values);
                var key = new StringJoiner(",");
                keyColumns.forEach(column -> key.add(row.text(column)));
                rows.put(key.toString(), row);
            }
            return rows;
        } catch (SQLException e) {
            throw new IllegalStateException("Could not read " + table, e);
        }
    }

    void update(Row row, String column, @Nullable Object value) {
        Table table = row.table();
        if (!table.valueColumns().contains(column)) {
            throw new IllegalArgumentException(table + " has no column " + column + ".");
        }
        List<@Nullable Object> arguments = new ArrayList<>();
        arguments.add(value);
        arguments.addAll(valuesOf(row, table.keyColumns()));
        try {
            execute("UPDATE " + table.sqlName() + " SET " + column + " = ?" + whereKey(table), arguments);
        } catch (SQLException e) {
            throw new IllegalArgumentException(
                    table + " " + column + " cannot be " + value + ". schema.sql says what each column takes.", e);
        }
    }

    /** Rewrites only the rows that differ, since most scenarios change one or two. */
    void restore(Map<String, Row> wanted, Map<String, Row> present) {
        try {
            for (var entry : present.entrySet()) {
                Row row = entry.getValue();
                if (!row.equals(wanted.get(entry.getKey()))) {
                    Table table = row.table();
                    execute("DELETE FROM " + table.sqlName() + whereKey(table), valuesOf(row, table.keyColumns()));
                }
            }
            for (var entry : wanted.entrySet()) {
                Row row = entry.getValue();
                if (!row.equals(present.get(entry.getKey()))) {
                    List<String> columns = row.table().columns();
                    String marks = String.join(", ", Collections.nCopies(columns.size(), "?"));
                    execute("INSERT INTO " + row.table().sqlName() + " VALUES (" + marks + ")", valuesOf(row, columns));
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Could not restore the sample data.", e);
        }
    }

    void shutDown() {
        try {
            execute("SHUTDOWN", List.of());
        } catch (SQLException e) {
            throw new IllegalStateException("The sample database did not stop.", e);
        }
    }

    private void execute(String sql, List<@Nullable Object> arguments) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < arguments.size(); i++) {
                Object argument = arguments.get(i);
                statement.setObject(i + 1, argument instanceof Secret secret ? secret.bytes() : argument);
            }
            statement.execute();
        }
    }

    private static List<@Nullable Object> valuesOf(Row row, List<String> columns) {
        List<@Nullable Object> values = new ArrayList<>();
        columns.forEach(column -> values.add(row.get(column)));
        return values;
    }

    private static String whereKey(Table table) {
        return " WHERE " + String.join(" = ? AND ", table.keyColumns()) + " = ?";
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
