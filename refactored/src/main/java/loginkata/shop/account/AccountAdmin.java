package loginkata.shop.account;

import loginkata.platform.AuditLog;
import loginkata.shop.core.UserId;
import loginkata.shop.session.SessionCloser;

/** What the support team can do to an account. Each method returns whether the user exists. */
public final class AccountAdmin {
    private final Accounts accounts;
    private final SessionCloser closer;
    private final AuditLog audit;

    public AccountAdmin(Accounts accounts, SessionCloser closer, AuditLog audit) {
        this.accounts = accounts;
        this.closer = closer;
        this.audit = audit;
    }

    public boolean unlock(UserId user) {
        if (!accounts.clearFailures(user)) {
            return false;
        }
        audit.write("ACCOUNT_UNLOCKED " + user);
        return true;
    }

    public boolean suspend(UserId user) {
        if (!accounts.suspend(user)) {
            return false;
        }
        audit.write("ACCOUNT_SUSPENDED " + user);
        closer.kick(user);
        return true;
    }

    public boolean reinstate(UserId user) {
        if (!accounts.reinstate(user)) {
            return false;
        }
        audit.write("ACCOUNT_REINSTATED " + user);
        return true;
    }
}
