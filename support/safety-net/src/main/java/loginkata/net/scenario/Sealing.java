package loginkata.net.scenario;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import loginkata.platform.sandbox.Envelope;

/**
 * How a client seals one envelope, and what happens to it on the way.
 *
 * @param raw text that is sent in place of the envelope
 */
public record Sealing(int format, OptionalInt key, Duration age, Damage damage, Optional<String> raw) {
    static final Sealing USUAL = new Sealing(2, OptionalInt.empty(), Duration.ZERO, Damage.NONE, Optional.empty());

    public enum Damage {
        NONE,
        /** One character of the encrypted body is changed. */
        BODY,
        /** The key number gains a leading zero: the same key, but not the header that was sealed. */
        HEADER,
        /** The last two characters are lost. */
        TAIL
    }

    public String seal(String text, Envelope usual) {
        return raw.orElseGet(() -> {
            Envelope envelope = usual.inFormat(format).aged(age);
            return damaged((key.isPresent() ? envelope.withKey(key.getAsInt()) : envelope).seal(text));
        });
    }

    private String damaged(String sealed) {
        int body = sealed.lastIndexOf('.') + 1;
        return switch (damage) {
            case NONE -> sealed;
            case BODY ->
                sealed.substring(0, body) + (sealed.charAt(body) == 'A' ? 'B' : 'A') + sealed.substring(body + 1);
            case HEADER -> sealed.replaceFirst("\\.", ".0");
            case TAIL -> sealed.substring(0, sealed.length() - 2);
        };
    }
}
