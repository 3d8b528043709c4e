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
 * A part of the login, known by marks that survive any renaming. Its tools are what it cannot work without. Its texts
 * and audit events are pinned by the scenarios, and show where its decisions are made once the tools are wrapped.
 */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
enum Responsibility {
    DECRYPT("decryption", List.of(), List.of("ENVELOPE_REJECTED")),
    VALIDATE(
            "validation",
            List.of(),
            List.of(
                    "LOGIN_FAILED",
                    "ACCOUNT_LOCKED",
                    "LOGIN_WHILE_LOCKED",
                    "LOGIN_WHILE_SUSPENDED",
                    "PASSWORD_EXPIRED")),
    PRESENCE("presence", List.of("on another device"), List.of("EVICTED", "LOGOUT", "TIMEOUT")),
    CLIENT_DATA("greeting and offer", List.of("Good morning", "offers_sent"), List.of("OFFER_SENT"));

    private static final Set<String> PASSWORD_HASHING =
            Set.of(SecretKeyFactory.class.getName(), PBEKeySpec.class.getName());
    private static final Set<String> LOOKUPS =
            Set.of(ProfileService.class.getName(), LoyaltyService.class.getName(), InboxService.class.getName());

    /** Whoever pushes a message may look a session up, or drop one that is dead. */
    private static final Set<String> KEEPING_THE_LIST = Set.of("add", "touch", "users");

    private final String label;
    private final List<String> texts;
    private final List<String> auditEvents;

    Responsibility(String label, List<String> texts, List<String> auditEvents) {
        this.label = label;
        this.texts = texts;
        this.auditEvents = auditEvents;
    }

    String label() {
        return label;
    }

    List<String> texts() {
        return texts;
    }

    List<String> auditEvents() {
        return auditEvents;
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
}
