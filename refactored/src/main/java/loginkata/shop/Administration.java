package loginkata.shop;

import loginkata.shop.core.UserId;

/** What the support team can do. A method that returns false has found no such user. */
interface Administration {
    /** Retires the key in use and returns the id of a new one. */
    int rotateKey();

    boolean unlockUser(UserId userId);

    boolean suspendUser(UserId userId);

    boolean reinstateUser(UserId userId);
}
