package loginkata.platform.sandbox;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.function.IntFunction;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The client's half of the login protocol: it seals a user name or a password with AES-GCM.
 *
 * <pre>
 * v1.KEY.BODY         BODY = nonce, then sealed(8 bytes of time, text)
 * v2.KEY.TIME.BODY    BODY = nonce, then sealed(text), which also authenticates "v2.KEY.TIME"
 * </pre>
 */
public final class Envelope {
    private static final SecureRandom RANDOM = new SecureRandom();
    /** Finding a cipher takes longer than sealing with it. */
    private static final ThreadLocal<Cipher> CIPHER = ThreadLocal.withInitial(Envelope::newCipher);

    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;

    private final int format;
    private final int keyId;
    private final Instant sealedAt;
    private final IntFunction<byte[]> secrets;

    Envelope(int format, int keyId, Instant sealedAt, IntFunction<byte[]> secrets) {
        this.format = format;
        this.keyId = keyId;
        this.sealedAt = sealedAt;
        this.secrets = secrets;
    }

    public Envelope inFormat(int format) {
        return new Envelope(format, keyId, sealedAt, secrets);
    }

    public Envelope withKey(int keyId) {
        return new Envelope(format, keyId, sealedAt, secrets);
    }

    public Envelope aged(Duration age) {
        return new Envelope(format, keyId, sealedAt.minus(age), secrets);
    }

    public String seal(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        long seconds = sealedAt.getEpochSecond();
        if (format == 1) {
            byte[] timed = ByteBuffer.allocate(Long.BYTES + bytes.length)
                    .putLong(seconds)
                    .put(bytes)
                    .array();
            return "v1." + keyId + "." + encrypt(timed, "");
        }
        String header = "v" + format + "." + keyId + "." + seconds;
        return header + "." + encrypt(bytes, header);
    }

    private String encrypt(byte[] plain, String header) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        try {
            Cipher cipher = CIPHER.get();
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    new SecretKeySpec(secrets.apply(keyId), "AES"),
                    new GCMParameterSpec(TAG_BITS, nonce));
            cipher.updateAAD(header.getBytes(StandardCharsets.UTF_8));
            byte[] sealed = cipher.doFinal(plain);
            byte[] body = ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                    .put(nonce)
                    .put(sealed)
                    .array();
            return Base64.getUrlEncoder().withoutPadding().encodeToString(body);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Could not seal with key " + keyId + ".", e);
        }
    }

    private static Cipher newCipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JDK cannot seal with AES-GCM.", e);
        }
    }
}
