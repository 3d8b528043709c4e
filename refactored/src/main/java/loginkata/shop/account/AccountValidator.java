package loginkata.shop.account;

import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import loginkata.platform.AuditLog;
import loginkata.shop.core.Client;
import loginkata.shop.core.LoginRefused;
import loginkata.shop.core.Refusal;
import loginkata.shop.core.UserId;

/** Checks the client, the lock, the password and the account's standing, in that order. */
public final class AccountValidator {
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

    public Visit validate(UserId user, String password, Client client) throws LoginRefused {
        Instant now = clock.instant();
        if (!client.version().isSupported()) {
            audit.write("CLIENT_TOO_OLD");
            throw new LoginRefused(Refusal.CLIENT_TOO_OLD);
        }
        Optional<Account> found = accounts.find(user);
        if (found.isEmpty()) {
            // people type their password into the name field, so the name is not logged
            audit.write("LOGIN_UNKNOWN_USER");
            throw new LoginRefused(Refusal.WRONG_CREDENTIALS);
        }
        Account account = found.get();
        if (account.isLockedAt(now)) {
            audit.write("LOGIN_WHILE_LOCKED " + user);
            throw new LoginRefused(Refusal.LOCKED);
        }

        if (!account.passwordHash().matches(password)) {
            throw new LoginRefused(lockout.countFailure(account, now));
        }

        if (account.suspended()) {
            audit.write("LOGIN_WHILE_SUSPENDED " + user);
            throw new LoginRefused(Refusal.SUSPENDED);
        }
        if (account.passwordHasExpiredAt(now)) {
            accounts.clearFailures(user);
            audit.write("PASSWORD_EXPIRED " + user);
            throw new LoginRefused(Refusal.PASSWORD_EXPIRED);
        }

        accounts.saveLogin(user, now);
        audit.write("LOGIN_OK " + user);
        return new Visit(account, client, now);
    }
}
