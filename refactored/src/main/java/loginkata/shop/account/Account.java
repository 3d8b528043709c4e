package loginkata.shop.account;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import loginkata.shop.core.UserId;

/** A user's account, as it was when it was read. */
public record Account(
        UserId id,
        PasswordHash passwordHash,
        boolean suspended,
        int failedAttempts,
        Instant lockedUntil,
        Instant passwordSetAt,
        Optional<Instant> lastLoginAt,
        int maxDevices) {
    private static final Duration PASSWORD_LIFETIME = Duration.ofDays(180);
    private static final Duration EXPIRY_WARNING = Duration.ofDays(7);

    public boolean isLockedAt(Instant now) {
        return now.isBefore(lockedUntil);
    }

    public boolean passwordHasExpiredAt(Instant now) {
        return !now.isBefore(passwordSetAt.plus(PASSWORD_LIFETIME));
    }

    public boolean passwordExpiresSoonAfter(Instant now) {
        return passwordHasExpiredAt(now.plus(EXPIRY_WARNING));
    }

    public boolean isNew() {
        return lastLoginAt.isEmpty();
    }

    public long daysAwayAt(Instant now) {
        return Math.max(0, Duration.between(lastLoginAt.orElse(now), now).toDays());
    }
}
