package loginkata.shop.envelope;

import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import javax.crypto.SecretKey;
import loginkata.platform.AuditLog;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;

/** Accepts an envelope that is genuine and fresh, and audits any other. */
public final class EnvelopeOpener implements DecryptHandler {
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);

    private final KeyRing keys;
    private final AuditLog audit;
    private final Clock clock;

    public EnvelopeOpener(KeyRing keys, AuditLog audit, Clock clock) {
        this.keys = keys;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public String decrypt(String sealed) throws LoginRefused {
        try {
            Envelope envelope = Envelope.parse(sealed).orElseThrow(() -> reject("format", Refusal.UNREADABLE));
            Envelope.Contents contents = envelope.open(loadKey(envelope.keyId()));
            checkAge(contents.sealedAtSecond(), envelope.lifetime());
            return contents.text();
        } catch (IllegalArgumentException e) {
            throw reject("malformed", Refusal.UNREADABLE);
        } catch (GeneralSecurityException e) {
            throw reject("forged", Refusal.UNREADABLE);
        }
    }

    private void checkAge(long sealedAtSecond, Duration lifetime) throws LoginRefused {
        Instant now = clock.instant();
        if (sealedAtSecond > now.plus(CLOCK_SKEW).getEpochSecond()) {
            throw reject("from the future", Refusal.STALE);
        }
        if (sealedAtSecond < now.minus(lifetime).getEpochSecond()) {
            throw reject("expired", Refusal.STALE);
        }
    }

    private LoginRefused reject(String reason, Refusal refusal) {
        audit.write("ENVELOPE_REJECTED " + reason);
        return new LoginRefused(refusal);
    }

    private SecretKey loadKey(int keyId) throws LoginRefused {
        EnvelopeKey key = keys.find(keyId).orElseThrow(() -> reject("unknown key", Refusal.UNREADABLE));
        if (!key.isUsableAt(clock.instant())) {
            throw reject("retired key", Refusal.STALE);
        }
        return key.secret();
    }
}
