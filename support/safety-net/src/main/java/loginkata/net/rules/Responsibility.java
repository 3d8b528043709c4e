package loginkata.net.rules;

import com.tngtech.archunit.core.domain.JavaAccess;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.OnlineUserService;
import loginkata.platform.ProfileService;

/**
 * A part of the login, known by two kinds of mark that survive any renaming. Its tools are what it cannot work without.
 * Its texts are pinned by the scenarios, and show where its decisions are made once the tools are wrapped.
 */
enum Responsibility {
    DECRYPT("decryption", "ENVELOPE_REJECTED"),
    VALIDATE("validation", "LOGIN_FAILED", "ACCOUNT_LOCKED", "LOGIN_WHILE_", "PASSWORD_EXPIRED"),
    PRESENCE("presence", "EVICTED", "LOGOUT", "TIMEOUT", "KICKED"),
    CLIENT_DATA("greeting and offer", "Good morning", "OFFER_SENT", "offers_sent");

    private static final Set<String> PASSWORD_HASHING =
            Set.of(SecretKeyFactory.class.getName(), PBEKeySpec.class.getName());
    private static final Set<String> LOOKUPS =
            Set.of(ProfileService.class.getName(), LoyaltyService.class.getName(), InboxService.class.getName());

    /** Whoever pushes a message may look a session up, or drop one that is dead. */
    private static final Set<String> KEEPING_THE_LIST = Set.of("add", "touch", "users");

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> texts;

    Responsibility(String label, String... texts) {
        this.label = label;
        this.texts = List.of(texts);
    }

    String label() {
        return label;
    }

    /** The responsibility whose tool is used here, if any. */
    static Optional<Responsibility> ofTool(JavaAccess<?> access) {
        String owner = access.getTargetOwner().getName();
        if (owner.equals(Cipher.class.getName())) {
            return Optional.of(DECRYPT);
        }
        if (PASSWORD_HASHING.contains(owner)) {
            return Optional.of(VALIDATE);
        }
        if (owner.equals(OnlineUserService.class.getName()) && KEEPING_THE_LIST.contains(access.getName())) {
            return Optional.of(PRESENCE);
        }
        return LOOKUPS.contains(owner) ? Optional.of(CLIENT_DATA) : Optional.empty();
    }

    boolean hasTool(JavaAccess<?> access) {
        return ofTool(access).orElse(null) == this;
    }

    Optional<String> markIn(String text) {
        return texts.stream().filter(text::contains).findFirst();
    }
}
