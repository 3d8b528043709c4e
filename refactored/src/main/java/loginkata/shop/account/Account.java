package loginkata.shop.account;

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
        int maxDevices) {}
