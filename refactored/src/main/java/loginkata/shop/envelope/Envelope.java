package loginkata.shop.envelope;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Optional;
import javax.crypto.SecretKey;

/** A text that a client has sealed, in one of the formats that clients use. */
sealed interface Envelope {
    /** Empty for an unknown format. Throws IllegalArgumentException for a damaged envelope in a known one. */
    static Optional<Envelope> parse(String sealed) {
        String[] parts = sealed.split("\\.", -1);
        if (parts.length == 3 && parts[0].equals("v1")) {
            return Optional.of(new Version1(Integer.parseInt(parts[1]), CipherText.decode(parts[2], Long.BYTES)));
        }
        if (parts.length == 4 && parts[0].equals("v2")) {
            String header = String.join(".", parts[0], parts[1], parts[2]);
            return Optional.of(new Version2(
                    Integer.parseInt(parts[1]), Long.parseLong(parts[2]), header, CipherText.decode(parts[3], 0)));
        }
        return Optional.empty();
    }

    int keyId();

    Duration lifetime();

    Contents open(SecretKey key) throws GeneralSecurityException;

    /** The time stays a number, because a client may send one that no Instant can hold. */
    record Contents(String text, long sealedAtSecond) {}

    /** {@code v1.KEY.BODY}, with the time inside the body. */
    record Version1(int keyId, CipherText body) implements Envelope {
        @Override
        public Duration lifetime() {
            return Duration.ofMinutes(5);
        }

        @Override
        public Contents open(SecretKey key) throws GeneralSecurityException {
            byte[] plain = body.decrypt(key, "");
            String text = new String(plain, Long.BYTES, plain.length - Long.BYTES, StandardCharsets.UTF_8);
            // Passwords are trimmed too: quirks/old-envelopes-trim-the-password.
            return new Contents(text.trim(), ByteBuffer.wrap(plain).getLong());
        }
    }

    /** {@code v2.KEY.TIME.BODY}, where the body vouches for all that comes before it. */
    record Version2(int keyId, long sealedAtSecond, String header, CipherText body) implements Envelope {
        @Override
        public Duration lifetime() {
            return Duration.ofMinutes(1);
        }

        @Override
        public Contents open(SecretKey key) throws GeneralSecurityException {
            return new Contents(new String(body.decrypt(key, header), StandardCharsets.UTF_8), sealedAtSecond);
        }
    }
}
