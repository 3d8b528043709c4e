package loginkata.shop.customer;

import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.platform.Profile;
import loginkata.shop.core.UserId;

/** What the shop assumes when a remote service does not answer. */
public final class Fallbacks {
    private final AuditLog audit;

    public Fallbacks(AuditLog audit) {
        this.audit = audit;
    }

    public Customer complete(UserId user, Findings findings) {
        auditIfMissing(findings.profile(), "profile", user);
        auditIfMissing(findings.tier(), "loyalty", user);
        auditIfMissing(findings.unreadMail(), "inbox", user);
        Profile profile = findings.profile().orElseGet(() -> new Profile(user.value(), "en", "", 0, null));
        return Customer.of(profile, findings.tier(), findings.unreadMail().orElse(0));
    }

    private void auditIfMissing(Optional<?> answer, String service, UserId user) {
        if (answer.isEmpty()) {
            audit.write("LOOKUP_FAILED " + service + " " + user);
        }
    }
}
