package loginkata.shop.envelope;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import javax.crypto.SecretKey;

/** A key that clients seal envelopes with. */
public record EnvelopeKey(SecretKey secret, Optional<Instant> retiredAt) {
    private static final Duration GRACE = Duration.ofMinutes(10);

    /** A retired key works a little longer, for the clients that have yet to hear of the new one. */
    boolean isUsableAt(Instant now) {
        return retiredAt.map(retired -> now.isBefore(retired.plus(GRACE))).orElse(true);
    }
}
