package loginkata.shop.envelope;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;

/** The body of an envelope: a nonce, then a text encrypted and authenticated with AES-GCM. */
final class CipherText {
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BYTES = 16;

    private final byte[] bytes;

    private CipherText(byte[] bytes) {
        this.bytes = bytes;
    }

    static CipherText decode(String base64, int leastPlainBytes) {
        byte[] bytes = Base64.getUrlDecoder().decode(base64);
        if (bytes.length < NONCE_BYTES + leastPlainBytes + TAG_BYTES) {
            throw new IllegalArgumentException("The body is too short.");
        }
        return new CipherText(bytes);
    }

    /** Fails unless the body and the header are both as they were sealed. */
    byte[] decrypt(SecretKey key, String header) throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.DECRYPT_MODE, key, new GCMParameterSpec(TAG_BYTES * Byte.SIZE, bytes, 0, NONCE_BYTES));
        cipher.updateAAD(header.getBytes(StandardCharsets.UTF_8));
        return cipher.doFinal(bytes, NONCE_BYTES, bytes.length - NONCE_BYTES);
    }
}
