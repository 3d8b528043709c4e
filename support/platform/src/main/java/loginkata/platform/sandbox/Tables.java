package loginkata.platform.sandbox;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The sandbox's own SQL, on a connection that the application never sees. Names come from {@link Table} alone. */
final class Tables {
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    Tables(DataSource database) {
        try {
            connection = database.getConnection();
            runScript(resource("schema.sql"));
            runScript(resource("samples.sql"));
            for (Table table : Table.values()) {
                if (table.belongsToShop()) {
                    runScript(TableTrigger.definitionsFor(table));
                }
            }
        } catch (SQLException | IOException e) {
            throw new IllegalStateException("The sample database did not start.", e);
        }
    }

    /** The committed rows, by key. */
    Map<String, Row> read(Table table) {
        int width = table.columns().size();
        try (ResultSet results = prepared("SELECT * FROM " + table.sqlName()).executeQuery()) {
            Map<String, Row> rows = new HashMap<>();
            while (results.next()) {
                List<@Nullable Object> values = new ArrayList<>(width);
                for (int column = 1; column <= width; column++) {
                    Object value = results.getObject(column);
                    values.add(value instanceof byte[] bytes ? Secret.of(bytes) : value);
                }
                var row = new Row(table, values);
                rows.put(row.key(), row);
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
        try {
            write(row, column, value);
        } catch (SQLException e) {
            throw new IllegalArgumentException(
                    table + " " + column + " cannot be " + value + ". schema.sql says what each column takes.", e);
        }
    }

    /** Rewrites only the rows that differ, since most scenarios change one or two. */
    void restore(Table table, Map<String, Row> wanted, Map<String, Row> present) {
        try {
            for (var entry : present.entrySet()) {
                if (!wanted.containsKey(entry.getKey())) {
                    execute(
                            "DELETE FROM " + table.sqlName() + whereKey(table),
                            entry.getValue().keyValues());
                }
            }
            for (var entry : wanted.entrySet()) {
                Row row = entry.getValue();
                Row now = present.get(entry.getKey());
                if (now == null) {
                    String marks =
                            String.join(", ", Collections.nCopies(row.values().size(), "?"));
                    execute("INSERT INTO " + table.sqlName() + " VALUES (" + marks + ")", row.values());
                } else if (!now.values().equals(row.values())) {
                    restoreColumns(row, now);
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Could not restore the sample data.", e);
        }
    }

    void shutDown() {
        try {
            runScript("SHUTDOWN");
        } catch (SQLException e) {
            throw new IllegalStateException("The sample database did not stop.", e);
        }
    }

    private void restoreColumns(Row wanted, Row present) throws SQLException {
        for (String column : wanted.table().valueColumns()) {
            if (!Objects.equals(wanted.get(column), present.get(column))) {
                write(wanted, column, wanted.get(column));
            }
        }
    }

    private void write(Row row, String column, @Nullable Object value) throws SQLException {
        List<@Nullable Object> arguments = new ArrayList<>(row.keyValues());
        arguments.add(0, value);
        execute("UPDATE " + row.table().sqlName() + " SET " + column + " = ?" + whereKey(row.table()), arguments);
    }

    private void execute(String sql, List<@Nullable Object> arguments) throws SQLException {
        PreparedStatement statement = prepared(sql);
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            statement.setObject(i + 1, argument instanceof Secret secret ? secret.bytes() : argument);
        }
        statement.executeUpdate();
    }

    private PreparedStatement prepared(String sql) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        return statement;
    }

    private void runScript(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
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
