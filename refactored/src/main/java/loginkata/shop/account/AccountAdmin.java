package loginkata.shop.account;

import loginkata.platform.AuditLog;
import loginkata.shop.core.UserId;
import loginkata.shop.core.UserLocks;
import loginkata.shop.session.SessionCloser;

/** What the support team can do to an account. Each method returns whether the user exists. */
public final class AccountAdmin {
    private final Accounts accounts;
    private final SessionCloser closer;
    private final AuditLog audit;
    private final UserLocks locks;

    public AccountAdmin(Accounts accounts, SessionCloser closer, AuditLog audit, UserLocks locks) {
        this.accounts = accounts;
        this.closer = closer;
        this.audit = audit;
        this.locks = locks;
    }

    public boolean unlock(UserId user) {
        synchronized (locks.of(user)) {
            boolean found = accounts.clearFailures(user);
            if (found) {
                audit.write("ACCOUNT_UNLOCKED " + user);
            }
            return found;
        }
    }

    public boolean suspend(UserId user) {
        synchronized (locks.of(user)) {
            boolean found = accounts.suspend(user);
            if (found) {
                audit.write("ACCOUNT_SUSPENDED " + user);
                closer.kick(user);
            }
            return found;
        }
    }

    public boolean reinstate(UserId user) {
        synchronized (locks.of(user)) {
            boolean found = accounts.reinstate(user);
            if (found) {
                audit.write("ACCOUNT_REINSTATED " + user);
            }
            return found;
        }
    }
}
