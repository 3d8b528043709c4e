package loginkata.shop.account;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A stored {@code pbkdf2$ROUNDS$SALT$HASH}. Text in any other form matches no password. */
public final class PasswordHash {
    private static final Pattern FORM =
            Pattern.compile("pbkdf2\\$([1-9]\\d{0,6})\\$(\\p{XDigit}{32})\\$(\\p{XDigit}{64})");

    private final String stored;

    public PasswordHash(String stored) {
        this.stored = stored;
    }

    public boolean matches(String password) {
        Matcher parts = FORM.matcher(stored);
        if (!parts.matches()) {
            return false;
        }
        int rounds = Integer.parseInt(parts.group(1));
        byte[] salt = HexFormat.of().parseHex(parts.group(2));
        byte[] expected = HexFormat.of().parseHex(parts.group(3));
        try {
            PBEKeySpec spec = new PBEKeySpec(password.toCharArray(), salt, rounds, expected.length * Byte.SIZE);
            byte[] actual = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(spec)
                    .getEncoded();
            return MessageDigest.isEqual(expected, actual);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has PBKDF2.", e);
        }
    }
}
