package loginkata.coach.strength;

import loginkata.coach.check.OtherDesigns;

/** Locks that are held too briefly or on the wrong object, in code that passes every scenario. */
enum LockSlip {
    THE_LEGACY_LOGIN_SETS_ITS_FIELDS_BEFORE_THE_LOCK(Shop.LEGACY
            .replace("LoginManager", "public synchronized int handleLogin", "public int handleLogin")
            .replace(
                    "LoginManager",
                    "        try {\n            String userId =",
                    "return rest(hashedUserId, hashedUserPassword); }"
                            + " private synchronized int rest(String hashedUserId, String hashedUserPassword) {"
                            + " try { String userId =")),
    THE_LEGACY_SWEEP_SETS_THE_TIME_BEFORE_THE_LOCK(Shop.LEGACY
            .replace("LoginManager", "public synchronized int sweepIdleSessions", "public int sweepIdleSessions")
            .replace("LoginManager", "int count = 0;", "return sweep(); } synchronized int sweep() { int count = 0;")),
    THE_SWEEP_AND_THE_LOGOUT_TAKE_TWO_LOCKS_IN_OPPOSITE_ORDERS(Shop.REFACTORED
            .replace("presence/Presence", "public int sweepIdle", "public synchronized int sweepIdle")
            .replace(
                    "presence/Presence", "closer.logOut(session);", "synchronized (this) { closer.logOut(session); }")),
    EACH_STAGE_TAKES_THE_BIG_LOCK_BY_ITSELF(
            Shop.atStep(59).replace("LoginManager", "public synchronized void handleLogin", "public void handleLogin")),
    THE_LOCK_IS_TAKEN_AGAIN_AFTER_THE_PASSWORD(Shop.REFACTORED
            .replace(
                    "LoginManager",
                    "synchronized (locks.of(userId)) {",
                    "Visit visit; synchronized (locks.of(userId)) {")
            .replace(
                    "LoginManager",
                    "Visit visit = validateUser(userId, password);",
                    "visit = validateUser(userId, password); } synchronized (locks.of(userId)) {")),
    THE_OFFER_IS_SENT_AFTER_THE_LOCK(Shop.REFACTORED
            .replace("LoginManager", "synchronized (locks", "Runnable offer; synchronized (locks")
            .replace(
                    "LoginManager",
                    "sendOneTimeOffer(visit, customer);",
                    "offer = () -> sendOneTimeOffer(visit, customer); } { offer.run();")),
    THE_SESSION_IS_NOT_LOOKED_UP_AGAIN(Shop.REFACTORED
            .replace(
                    "presence/Presence",
                    "Optional<UserId> user = online.find(connection)",
                    "var found = online.find(connection); Optional<UserId> user = found")
            .replace("presence/Presence", "return online.find(connection)", "return found")),
    THE_SWEEP_READS_BEFORE_IT_LOCKS(Shop.REFACTORED
            .replace("presence/Presence", "synchronized (locks.of(user)) {", "{")
            .replace(
                    "presence/Presence",
                    "idle.forEach(closer::timeOut);",
                    "synchronized (locks.of(user)) { idle.forEach(closer::timeOut); }")),
    THE_KICK_COMES_AFTER_THE_LOCK(
            Shop.REFACTORED
                    .replace("account/AccountAdmin", "closer.kick(user);", "")
                    .replace(
                            "account/AccountAdmin",
                            "public boolean suspend(UserId user) {",
                            "public boolean suspend(UserId user) { boolean found = mark(user);"
                                    + " if (found) { closer.kick(user); } return found; } private boolean mark(UserId user) {")),
    THE_LOGIN_LOCKS_THE_CONNECTION(
            Shop.REFACTORED.replace("LoginManager", "locks.of(userId)", "Client.current().connection().intern()")),
    THE_LOGIN_LOCKS_THE_NAME_AS_TYPED(Shop.REFACTORED
            .replace(
                    "LoginManager",
                    "UserId userId = UserId.typedAs(decryptHashedString(hashedUserId));",
                    "String typed = decryptHashedString(hashedUserId); UserId userId = UserId.typedAs(typed);")
            .replace("LoginManager", "locks.of(userId)", "locks.of(new UserId(typed))")),
    THE_ADMIN_HAS_LOCKS_OF_ITS_OWN(
            Shop.REFACTORED.replace("account/AccountAdmin", "this.locks = locks;", "this.locks = new UserLocks();")),
    TWO_LOGINS_EACH_MAKE_THE_USERS_LOCK(Shop.REFACTORED.replace(
            "core/UserLocks",
            "return locks.get(Math.floorMod(user.hashCode(), COUNT));",
            "Object lock = made.get(user); if (lock == null) { lock = new Object(); made.put(user, lock); } return lock; }"
                    + " private final java.util.concurrent.ConcurrentMap<UserId, Object> made ="
                    + " new java.util.concurrent.ConcurrentHashMap<>(); {")),
    THE_LEDGER_READS_THE_COUNT_AND_THEN_WRITES_IT(Shop.REFACTORED.replace(
            "offer/OfferLedger",
            "return transaction.update(sql, campaign.id()) == 1;",
            "int left = transaction.query(\"SELECT remaining FROM campaigns WHERE id = ?\", row -> row.getInt(1),"
                    + " campaign.id()).get(0); return left > 0 && transaction.update("
                    + "\"UPDATE campaigns SET remaining = ? WHERE id = ?\", left - 1, campaign.id()) == 1;")),
    HEARTBEATS_SHARE_THEIR_FIELDS_UNDER_A_READ_LOCK(HonestDesign.legacyReadingIn("heartbeat")),
    A_FIELD_IS_READ_BACK_WITH_NO_CALL_IN_BETWEEN(Shop.REFACTORED
            .replace("LoginManager", "private final UserLocks locks;", "private final UserLocks locks; String text;")
            .replace(
                    "LoginManager",
                    "return decryptHandler.decrypt(hashed);",
                    "text = decryptHandler.decrypt(hashed); return text;")),
    ALL_LOGINS_SHARE_ONE_CIPHER(Shop.REFACTORED
            .replace(
                    "envelope/CipherText",
                    "Cipher cipher = Cipher.getInstance(\"AES/GCM/NoPadding\");",
                    "if (cipher == null) { cipher = Cipher.getInstance(\"AES/GCM/NoPadding\"); }")
            .replace(
                    "envelope/CipherText", "private final byte[] bytes;", "final byte[] bytes; static Cipher cipher;")),
    REQUEST_DATA_IS_IN_A_STATIC_MAP(new Shop(OtherDesigns.named("bad-static-map-no-lock")));

    @SuppressWarnings("ImmutableEnumChecker") // a tree cannot be changed
    final Shop shop;

    LockSlip(Shop shop) {
        this.shop = shop;
    }
}
