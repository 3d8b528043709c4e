package loginkata.shop.envelope;

import java.security.SecureRandom;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import javax.crypto.spec.SecretKeySpec;
import loginkata.platform.AuditLog;
import loginkata.shop.storage.Columns;
import loginkata.shop.storage.Database;
import loginkata.shop.storage.Transaction;

/** The keys that clients seal envelopes with. */
public final class KeyRing {
    private static final int SECRET_BYTES = 32;

    private final Database database;
    private final AuditLog audit;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();

    public KeyRing(Database database, AuditLog audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public Optional<EnvelopeKey> find(int keyId) {
        return database.queryOne("SELECT secret, retired_at FROM envelope_keys WHERE id = ?", KeyRing::read, keyId);
    }

    /** Retires the key in use and returns the id of a new one. */
    public synchronized int rotate() {
        int id = database.inTransaction(this::replaceKey);
        audit.write("KEY_ROTATED " + id);
        return id;
    }

    private int replaceKey(Transaction transaction) {
        byte[] secret = new byte[SECRET_BYTES];
        random.nextBytes(secret);
        long now = clock.instant().getEpochSecond();
        List<Integer> highest = transaction.query("SELECT MAX(id) FROM envelope_keys", row -> row.getInt(1));
        int id = highest.get(0) + 1;
        transaction.update("UPDATE envelope_keys SET retired_at = ? WHERE retired_at = 0", now);
        transaction.update("INSERT INTO envelope_keys VALUES (?, ?, 0)", id, secret);
        return id;
    }

    private static EnvelopeKey read(ResultSet row) throws SQLException {
        return new EnvelopeKey(
                new SecretKeySpec(row.getBytes("secret"), "AES"), Columns.timeOrNever(row, "retired_at"));
    }
}
