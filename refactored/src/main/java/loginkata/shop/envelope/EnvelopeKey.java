package loginkata.shop.envelope;

import javax.crypto.SecretKey;

/** A key that clients seal envelopes with. */
public record EnvelopeKey(SecretKey secret, long retiredAt) {
    private static final int KEY_GRACE_SECONDS = 10 * 60;

    /** A retired key works a little longer, for the clients that have yet to hear of the new one. */
    public boolean isUsableAt(long now) {
        return retiredAt == 0 || now < retiredAt + KEY_GRACE_SECONDS;
    }
}
