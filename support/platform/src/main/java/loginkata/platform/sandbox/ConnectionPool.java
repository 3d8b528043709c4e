package loginkata.platform.sandbox;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.sql.DataSource;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/**
 * Lends connections and knows which are out. H2's own pool cannot take back a leaked connection, whose open
 * transaction would then block every later scenario.
 */
final class ConnectionPool {
    private final DataSource source;
    private final Faults faults;
    private final Deque<Connection> idle = new ArrayDeque<>();
    private final Set<Loan> loans = new HashSet<>();

    ConnectionPool(DataSource source, Faults faults) {
        this.source = source;
        this.faults = faults;
    }

    DataSource dataSource() {
        return proxy(
                DataSource.class,
                (self, method, arguments) ->
                        method.getName().equals("getConnection") ? lend() : forward(source, method, arguments));
    }

    synchronized void ifAllReturned(Runnable action) {
        if (loans.isEmpty()) {
            action.run();
        }
    }

    /** Returns whether any connection was still out. */
    synchronized boolean reclaim() {
        List<Loan> leaked = List.copyOf(loans);
        try {
            for (Loan loan : leaked) {
                takeBack(loan);
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Could not take a connection back.", e);
        }
        return !leaked.isEmpty();
    }

    private synchronized Connection lend() throws SQLException {
        faults.checkSql("database");
        var loan = new Loan(idle.isEmpty() ? source.getConnection() : idle.pop());
        loans.add(loan);
        return proxy(Connection.class, loan);
    }

    private synchronized void takeBack(Loan loan) throws SQLException {
        if (loans.remove(loan)) {
            loan.returned = true;
            if (loan.connection.isClosed()) {
                return; // through Statement.getConnection, which gives the real one away
            }
            if (!loan.connection.getAutoCommit()) {
                // A rollback also empties H2's cache of parsed statements, so there is none without need.
                if (loan.connection.unwrap(JdbcConnection.class).getSession().hasPendingTransaction()) {
                    loan.connection.rollback();
                }
                loan.connection.setAutoCommit(true);
            }
            idle.push(loan.connection);
        }
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(ConnectionPool.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object forward(Object target, Method method, Object[] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }

    private final class Loan implements InvocationHandler {
        private final Connection connection;
        private volatile boolean returned;

        Loan(Connection connection) {
            this.connection = connection;
        }

        @Override
        public @Nullable Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("close")) {
                takeBack(this);
                return null;
            }
            if (method.getName().equals("isClosed")) {
                return returned;
            }
            if (returned && method.getDeclaringClass() != Object.class) {
                throw new SQLException("The connection is closed.");
            }
            return forward(connection, method, arguments);
        }
    }
}
