package loginkata.shop.account;

import java.time.Duration;
import loginkata.shop.core.UserId;

/** A user's account, as it was when it was read. */
public record Account(
        UserId id,
        PasswordHash passwordHash,
        boolean suspended,
        int failedAttempts,
        long lockedUntil,
        long passwordSetAt,
        long lastLoginAt,
        int maxDevices) {
    private static final Duration PASSWORD_LIFETIME = Duration.ofDays(180);
    private static final Duration EXPIRY_WARNING = Duration.ofDays(7);

    public boolean isLockedAt(long now) {
        return now < lockedUntil;
    }

    public boolean passwordHasExpiredAt(long now) {
        return now - passwordSetAt >= PASSWORD_LIFETIME.toSeconds();
    }

    public boolean passwordExpiresSoonAfter(long now) {
        return passwordHasExpiredAt(now + EXPIRY_WARNING.toSeconds());
    }

    public boolean isNew() {
        return lastLoginAt == 0;
    }

    public long daysAwayAt(long now) {
        return isNew() ? 0 : Math.max(0, Duration.ofSeconds(now - lastLoginAt).toDays());
    }
}
