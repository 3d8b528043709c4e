package loginkata.shop.account;

import java.time.Duration;
import java.time.Instant;
import loginkata.platform.AuditLog;
import loginkata.shop.core.Refusal;
import loginkata.shop.core.UserId;
import loginkata.shop.session.Messenger;

/** Pauses logins to an account whose password is being guessed. */
public final class Lockout {
    private static final int MAX_ATTEMPTS = 3;
    private static final Duration LOCK_TIME = Duration.ofMinutes(15);

    private final Accounts accounts;
    private final Messenger messenger;
    private final AuditLog audit;

    public Lockout(Accounts accounts, Messenger messenger, AuditLog audit) {
        this.accounts = accounts;
        this.messenger = messenger;
        this.audit = audit;
    }

    /** Counts a wrong password, and returns what to tell the client. */
    public Refusal countFailure(Account account, Instant now) {
        UserId user = account.id();
        // The count outlives a lock: quirks/one-failure-locks-again.
        int failures = account.failedAttempts() + 1;
        if (failures < MAX_ATTEMPTS) {
            accounts.saveFailures(user, failures);
            audit.write("LOGIN_FAILED " + user);
            return Refusal.WRONG_CREDENTIALS;
        }
        accounts.lock(user, failures, now.plus(LOCK_TIME));
        audit.write("ACCOUNT_LOCKED " + user);
        messenger.pushToEveryDevice(user, "Somebody is guessing your password. New logins are paused.");
        return Refusal.LOCKED;
    }
}
