package loginkata.shop.envelope;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.sql.SQLException;
import java.time.Clock;
import javax.crypto.SecretKey;
import loginkata.platform.AuditLog;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;

/** Accepts an envelope that is genuine and fresh, and audits any other. */
public final class EnvelopeOpener implements DecryptHandler {
    private final KeyRing keys;
    private final AuditLog audit;
    private final Clock clock;

    public EnvelopeOpener(KeyRing keys, AuditLog audit, Clock clock) {
        this.keys = keys;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public String decrypt(String sealed) throws LoginRefused, SQLException {
        String[] parts = sealed.split("\\.", -1);
        try {
            if (parts.length == 3 && parts[0].equals("v1")) {
                return decryptOld(parts);
            } else if (parts.length == 4 && parts[0].equals("v2")) {
                return decryptNew(parts);
            } else {
                throw reject("format", Refusal.UNREADABLE);
            }
        } catch (IllegalArgumentException e) {
            throw reject("malformed", Refusal.UNREADABLE);
        } catch (GeneralSecurityException e) {
            throw reject("forged", Refusal.UNREADABLE);
        }
    }

    private String decryptOld(String[] parts) throws LoginRefused, SQLException, GeneralSecurityException {
        int keyId = Integer.parseInt(parts[1]);
        CipherText body = CipherText.decode(parts[2], Long.BYTES);
        byte[] plain = body.decrypt(loadKey(keyId), "");
        long sealedAt = ByteBuffer.wrap(plain).getLong();
        if (sealedAt > currentSecond() + 30) {
            throw reject("from the future", Refusal.STALE);
        }
        if (sealedAt < currentSecond() - 300) {
            throw reject("expired", Refusal.STALE);
        }
        return new String(plain, 8, plain.length - 8, StandardCharsets.UTF_8).trim();
    }

    private String decryptNew(String[] parts) throws LoginRefused, SQLException, GeneralSecurityException {
        int keyId = Integer.parseInt(parts[1]);
        long sealedAt = Long.parseLong(parts[2]);
        CipherText body = CipherText.decode(parts[3], 0);
        byte[] plain = body.decrypt(loadKey(keyId), parts[0] + "." + parts[1] + "." + parts[2]);
        if (sealedAt > currentSecond() + 30) {
            throw reject("from the future", Refusal.STALE);
        }
        if (sealedAt < currentSecond() - 60) {
            throw reject("expired", Refusal.STALE);
        }
        return new String(plain, StandardCharsets.UTF_8);
    }

    private LoginRefused reject(String reason, Refusal refusal) {
        audit.write("ENVELOPE_REJECTED " + reason);
        return new LoginRefused(refusal);
    }

    private SecretKey loadKey(int keyId) throws LoginRefused, SQLException {
        EnvelopeKey key = keys.find(keyId).orElseThrow(() -> reject("unknown key", Refusal.UNREADABLE));
        if (!key.isUsableAt(currentSecond())) {
            throw reject("retired key", Refusal.STALE);
        }
        return key.secret();
    }

    private long currentSecond() {
        return clock.instant().getEpochSecond();
    }
}
