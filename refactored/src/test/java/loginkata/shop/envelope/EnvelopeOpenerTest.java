package loginkata.shop.envelope;

import static loginkata.shop.Samples.CLOCK;
import static loginkata.shop.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import loginkata.platform.AuditLog;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EnvelopeOpenerTest {
    private static final SecretKey SECRET = new SecretKeySpec(new byte[32], "AES");

    private final KeyRing keys = mock();
    private final AuditLog audit = mock();
    private final EnvelopeOpener opener = new EnvelopeOpener(keys, audit, CLOCK);

    @BeforeEach
    void key_7_is_in_use() {
        when(keys.find(7)).thenReturn(Optional.of(new EnvelopeKey(SECRET, Optional.empty())));
    }

    @Test
    void opens_an_envelope_that_is_a_minute_old() throws Exception {
        assertThat(opener.decrypt(seal("ada", NOW.minusSeconds(60)))).isEqualTo("ada");
        verifyNoInteractions(audit);
    }

    @Test
    void rejects_an_older_one() throws Exception {
        assertThat(refusalOf(seal("ada", NOW.minusSeconds(61)))).isEqualTo(Refusal.STALE);
        verify(audit).write("ENVELOPE_REJECTED expired");
    }

    @Test
    void asks_for_no_key_when_the_format_is_unknown() {
        assertThat(refusalOf("v9.7.text")).isEqualTo(Refusal.UNREADABLE);
        verifyNoInteractions(keys);
    }

    private Refusal refusalOf(String sealed) {
        return assertThrows(LoginRefused.class, () -> opener.decrypt(sealed)).reason();
    }

    private static String seal(String text, Instant time) throws GeneralSecurityException {
        String header = "v2.7." + time.getEpochSecond();
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, SECRET);
        cipher.updateAAD(header.getBytes(StandardCharsets.UTF_8));
        byte[] sealed = cipher.doFinal(text.getBytes(StandardCharsets.UTF_8));
        ByteBuffer body =
                ByteBuffer.allocate(12 + sealed.length).put(cipher.getIV()).put(sealed);
        return header + "." + Base64.getUrlEncoder().encodeToString(body.array());
    }
}
