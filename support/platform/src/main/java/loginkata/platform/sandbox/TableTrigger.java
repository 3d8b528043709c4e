package loginkata.platform.sandbox;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.h2.api.Trigger;

/** Tells the sandbox which table a statement touches, whatever its SQL looks like. Public because H2 creates it. */
public final class TableTrigger implements Trigger {
    private static final Map<String, Database> WATCHERS = new ConcurrentHashMap<>();

    private String databaseName = "";
    private Table table = Table.USERS;
    private int type;

    public TableTrigger() {}

    static String definitionsFor(Table table) {
        return """
               CREATE TRIGGER %1$s_read BEFORE SELECT ON %1$s CALL '%2$s';
               CREATE TRIGGER %1$s_insert BEFORE INSERT ON %1$s CALL '%2$s';
               CREATE TRIGGER %1$s_change BEFORE UPDATE, DELETE ON %1$s CALL '%2$s'
               """.formatted(table, TableTrigger.class.getName());
    }

    static void watch(String databaseName, Database watcher) {
        WATCHERS.put(databaseName, watcher);
    }

    static void forget(String databaseName) {
        WATCHERS.remove(databaseName);
    }

    @Override
    public void init(Connection connection, String schema, String trigger, String tableName, boolean before, int type)
            throws SQLException {
        databaseName = connection.getCatalog();
        table = Table.valueOf(tableName);
        this.type = type;
    }

    @Override
    public void fire(Connection connection, Object[] oldRow, Object[] newRow) throws SQLException {
        Database watcher = WATCHERS.get(databaseName);
        if (watcher == null) {
            return;
        }
        watcher.beforeStatement(table, type == SELECT ? Faults.READING : Faults.WRITING);
        if (type == INSERT) {
            watcher.beforeStatement(table, Faults.INSERTING);
        }
    }
}
