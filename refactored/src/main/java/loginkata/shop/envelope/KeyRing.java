package loginkata.shop.envelope;

import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.util.Optional;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import javax.sql.DataSource;
import loginkata.platform.AuditLog;

/** The keys that clients seal envelopes with. */
public final class KeyRing {
    private final DataSource database;
    private final AuditLog audit;
    private final Clock clock;
    private final SecureRandom random = new SecureRandom();

    public KeyRing(DataSource database, AuditLog audit, Clock clock) {
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    public Optional<EnvelopeKey> find(int keyId) throws SQLException {
        try (Connection c = database.getConnection();
                PreparedStatement ps =
                        c.prepareStatement("SELECT secret, retired_at FROM envelope_keys WHERE id = ?")) {
            ps.setInt(1, keyId);
            try (ResultSet rs = ps.executeQuery()) {
                if (!rs.next()) {
                    return Optional.empty();
                }
                SecretKey secret = new SecretKeySpec(rs.getBytes("secret"), "AES");
                return Optional.of(new EnvelopeKey(secret, rs.getLong("retired_at")));
            }
        }
    }

    /** Retires the key in use and returns the id of a new one. */
    public int rotate() throws SQLException {
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        int id;
        try (Connection c = database.getConnection()) {
            c.setAutoCommit(false);
            try (PreparedStatement ps = c.prepareStatement("SELECT MAX(id) FROM envelope_keys");
                    ResultSet rs = ps.executeQuery()) {
                rs.next();
                id = rs.getInt(1) + 1;
            }
            try (PreparedStatement ps =
                    c.prepareStatement("UPDATE envelope_keys SET retired_at = ? WHERE retired_at = 0")) {
                ps.setLong(1, clock.instant().getEpochSecond());
                ps.executeUpdate();
            }
            try (PreparedStatement ps = c.prepareStatement("INSERT INTO envelope_keys VALUES (?, ?, 0)")) {
                ps.setInt(1, id);
                ps.setBytes(2, secret);
                ps.executeUpdate();
            }
            c.commit();
        }
        audit.write("KEY_ROTATED " + id);
        return id;
    }
}
