package loginkata.shop.account;

import java.time.Clock;
import java.time.Instant;
import loginkata.platform.AuditLog;
import loginkata.shop.core.Client;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import loginkata.shop.core.UserId;

/** Checks the client, the lock, the password and the account's standing, in that order. */
public final class AccountValidator implements ValidateHandler {
    private final Accounts accounts;
    private final Lockout lockout;
    private final AuditLog audit;
    private final Clock clock;

    public AccountValidator(Accounts accounts, Lockout lockout, AuditLog audit, Clock clock) {
        this.accounts = accounts;
        this.lockout = lockout;
        this.audit = audit;
        this.clock = clock;
    }

    @Override
    public Visit validate(UserId user, String password, Client client) throws LoginRefused {
        if (!client.version().isSupported()) {
            throw refuse("CLIENT_TOO_OLD", Refusal.CLIENT_TOO_OLD);
        }
        // People type their password into the name field, so the name is not logged.
        Account account =
                accounts.find(user).orElseThrow(() -> refuse("LOGIN_UNKNOWN_USER", Refusal.WRONG_CREDENTIALS));
        Instant now = clock.instant();
        checkPassword(account, password, now);
        checkStanding(account, now);

        accounts.saveLogin(user, now);
        audit.write("LOGIN_OK " + user);
        return new Visit(account, client, now);
    }

    private void checkPassword(Account account, String password, Instant now) throws LoginRefused {
        if (account.isLockedAt(now)) {
            throw refuse("LOGIN_WHILE_LOCKED " + account.id(), Refusal.LOCKED);
        }
        if (!account.passwordHash().matches(password)) {
            throw new LoginRefused(lockout.countFailure(account, now));
        }
    }

    private void checkStanding(Account account, Instant now) throws LoginRefused {
        if (account.suspended()) {
            throw refuse("LOGIN_WHILE_SUSPENDED " + account.id(), Refusal.SUSPENDED);
        }
        if (account.passwordHasExpiredAt(now)) {
            // Refused and yet forgiven: quirks/expired-password-resets-the-count.
            accounts.clearFailures(account.id());
            throw refuse("PASSWORD_EXPIRED " + account.id(), Refusal.PASSWORD_EXPIRED);
        }
    }

    private LoginRefused refuse(String auditLine, Refusal refusal) {
        audit.write(auditLine);
        return new LoginRefused(refusal);
    }
}
