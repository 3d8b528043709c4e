package loginkata.shop.account;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import loginkata.shop.core.UserId;
import loginkata.shop.storage.Columns;
import loginkata.shop.storage.Database;

/** The users table. A write that returns false has found no such user. */
public final class Accounts {
    private static final String ACTIVE = "A";
    private static final String SUSPENDED = "S";

    private final Database database;

    public Accounts(Database database) {
        this.database = database;
    }

    public Optional<Account> find(UserId user) {
        return database.queryOne("SELECT * FROM users WHERE id = ?", Accounts::read, user.value());
    }

    void saveLogin(UserId user, Instant now) {
        database.update(
                "UPDATE users SET failed_attempts = 0, locked_until = 0, last_login_at = ? WHERE id = ?",
                now.getEpochSecond(),
                user.value());
    }

    void saveFailures(UserId user, int failures) {
        saveAttempts(user, failures, 0);
    }

    void lock(UserId user, int failures, Instant until) {
        saveAttempts(user, failures, until.getEpochSecond());
    }

    boolean clearFailures(UserId user) {
        return saveAttempts(user, 0, 0);
    }

    boolean suspend(UserId user) {
        return saveStatus(user, SUSPENDED);
    }

    boolean reinstate(UserId user) {
        return saveStatus(user, ACTIVE);
    }

    private boolean saveAttempts(UserId user, int attempts, long until) {
        String sql = "UPDATE users SET failed_attempts = ?, locked_until = ? WHERE id = ?";
        return database.update(sql, attempts, until, user.value()) == 1;
    }

    private boolean saveStatus(UserId user, String newStatus) {
        return database.update("UPDATE users SET status = ? WHERE id = ?", newStatus, user.value()) == 1;
    }

    private static Account read(ResultSet row) throws SQLException {
        return new Account(
                new UserId(row.getString("id")),
                new PasswordHash(row.getString("password_hash")),
                row.getString("status").equals(SUSPENDED),
                row.getInt("failed_attempts"),
                Columns.time(row, "locked_until"),
                Columns.time(row, "password_set_at"),
                Columns.timeOrNever(row, "last_login_at"),
                row.getInt("max_devices"));
    }
}
