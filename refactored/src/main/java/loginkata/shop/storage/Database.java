package loginkata.shop.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;

/** Runs SQL, and always gives the connection back. */
public final class Database {
    private final DataSource source;

    public Database(DataSource source) {
        this.source = source;
    }

    public <T> List<T> query(String sql, RowReader<T> reader, Object... parameters) {
        return inTransaction(transaction -> transaction.query(sql, reader, parameters));
    }

    public <T> Optional<T> queryOne(String sql, RowReader<T> reader, Object... parameters) {
        return query(sql, reader, parameters).stream().findFirst();
    }

    /** Returns how many rows the statement matched. */
    public int update(String sql, Object... parameters) {
        return inTransaction(transaction -> transaction.update(sql, parameters));
    }

    /** Commits when the work returns, and rolls back when it throws. */
    public <T> T inTransaction(Function<Transaction, T> work) {
        try (Connection connection = source.getConnection()) {
            connection.setAutoCommit(false);
            try {
                T result = work.apply(new Transaction(connection));
                connection.commit();
                return result;
            } catch (SQLException | RuntimeException e) {
                connection.rollback();
                throw e;
            }
        } catch (SQLException e) {
            throw new StorageException(e);
        }
    }
}
