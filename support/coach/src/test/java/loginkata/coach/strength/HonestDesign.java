package loginkata.coach.strength;

/** Other ways of keeping requests apart than ours, each made from one of our shops. None of them has a race. */
enum HonestDesign {
    A_REENTRANT_LOCK_FOR_EACH_USER(lockingUsersWith("Lock", "new ReentrantLock()", "lock.lock();", "lock.unlock();")),
    A_FAIR_LOCK_WITH_A_TIME_LIMIT(lockingUsersWith(
            "Lock",
            "new ReentrantLock(true)",
            "if (!lock.tryLock(1, TimeUnit.HOURS)) { throw new TimeoutException(); }",
            "lock.unlock();")),
    A_SEMAPHORE(lockingUsersWith("Semaphore", "new Semaphore(1)", "lock.acquire();", "lock.release();")),
    A_SPIN_LOCK(lockingUsersWith(
            "AtomicBoolean",
            "new AtomicBoolean()",
            "while (!lock.compareAndSet(false, true)) { Thread.onSpinWait(); }",
            "lock.set(false);")),
    WAIT_AND_NOTIFY(lockingUsersWith(
            "boolean[]",
            "new boolean[1]",
            "synchronized (lock) { while (lock[0]) { lock.wait(); } lock[0] = true; }",
            "synchronized (lock) { lock[0] = false; lock.notifyAll(); }")),
    A_READ_WRITE_LOCK(legacyReadingIn("marketing")),
    LOCKING_IN_THE_DATABASE(lockingInTheDatabase()),
    A_SINGLE_WORKER_THREAD(onOneWorker()),
    LOOKUPS_ON_A_POOL_FOR_EACH_START(lookingUpOnAPool());

    @SuppressWarnings("ImmutableEnumChecker") // a tree cannot be changed
    final Shop shop;

    HonestDesign(Shop shop) {
        this.shop = shop;
    }

    /** The legacy shop with a lock at its edge. Requests of one kind share it, and any other has it alone. */
    static Shop legacyReadingIn(String kind) {
        return behindADoor(
                Shop.LEGACY.inEveryFile(
                        text -> text.replaceAll("public synchronized (?!.*(Offers|Offer)\\()", "public ")),
                """
                private final ReadWriteLock lock = new ReentrantReadWriteLock();

                private <T> T run(String kind, Supplier<T> work) {
                    Lock taken = kind.equals("%s") ? lock.readLock() : lock.writeLock();
                    taken.lock();
                    try { return work.get(); } finally { taken.unlock(); }
                }
                """.formatted(kind));
    }

    private static Shop lockingUsersWith(String type, String maker, String take, String giveBack) {
        return holding("""
                private final java.util.Map<UserId, %1$s> locks = new ConcurrentHashMap<>();

                private AutoCloseable take(UserId user) throws Exception {
                    %1$s lock = locks.computeIfAbsent(user, absent -> %2$s);
                    %3$s
                    return () -> { %4$s };
                }
                """.formatted(type, maker, take, giveBack));
    }

    private static Shop lockingInTheDatabase() {
        return holding("""
                        private final javax.sql.DataSource database;

                        public UserLocks(javax.sql.DataSource database) {
                            this.database = database;
                        }

                        // The inbox has a row for each user, which the shop never writes.
                        private AutoCloseable take(UserId user) throws Exception {
                            var connection = database.getConnection();
                            connection.setAutoCommit(false);
                            try (var lock = connection.prepareStatement(
                                    "SELECT 1 FROM remote.inbox WHERE user_id = ? FOR UPDATE WAIT 3600")) {
                                lock.setString(1, user.value());
                                lock.executeQuery();
                            }
                            return () -> { connection.commit(); connection.close(); };
                        }
                        """)
                .replace("ShopApplication", "new UserLocks()", "new UserLocks(platform.database())")
                .replace("envelope/KeyRing", "public synchronized int", "public int")
                .replace(
                        "envelope/KeyRing",
                        "List<Integer> highest =",
                        "transaction.query(\"SELECT id FROM envelope_keys WHERE id = 1 FOR UPDATE\", row -> 1);"
                                + "List<Integer> highest =");
    }

    private static Shop holding(String members) {
        return Shop.REFACTORED
                .inEveryFile(text ->
                        text.replaceAll("synchronized \\(locks.of(\\(.*\\))\\) \\{", "try (var held = locks.hold$1) {"))
                .write("core/UserLocks", """
                        package loginkata.shop.core;

                        import java.util.concurrent.*;
                        import java.util.concurrent.atomic.*;
                        import java.util.concurrent.locks.*;

                        public final class UserLocks {
                            public interface Held extends AutoCloseable { void close(); }

                            public Held hold(UserId user) {
                                AutoCloseable held = unchecked(() -> take(user));
                                return () -> unchecked(() -> { held.close(); return null; });
                            }

                            private static <T> T unchecked(Callable<T> work) {
                                try { return work.call(); } catch (Exception e) { throw new IllegalStateException(e); }
                            }

                            %s
                        }
                        """.formatted(members));
    }

    private static Shop onOneWorker() {
        Shop unlocked = Shop.REFACTORED.inEveryFile(
                text -> text.replace("public synchronized ", "public ").replaceAll("synchronized \\(.*\\) \\{", "{"));
        return behindADoor(unlocked, """
                private final Executor thread = Executors.newSingleThreadExecutor();

                private <T> T run(String kind, Supplier<T> work) {
                    return CompletableFuture.supplyAsync(work, thread).join();
                }
                """);
    }

    /** Every request goes through the method {@code run} among these members. */
    private static Shop behindADoor(Shop shop, String members) {
        return shop.replace("ShopApplication", "return new Edge(", "return new Door().edge(")
                .write("Door", """
                        package loginkata.shop;

                        import java.util.concurrent.*;
                        import java.util.concurrent.locks.*;
                        import java.util.function.Supplier;
                        import loginkata.platform.*;

                        final class Door {
                            Edge edge(ClientRequests clients, Console admin, Console marketing, Runnable sweeper) {
                                var guarded = new ClientRequests() {
                                    public Reply login(String user, String secret) {
                                        return serve("login", () -> clients.login(user, secret));
                                    }
                                    public Reply logout() { return serve("logout", clients::logout); }
                                    public Reply heartbeat() { return serve("heartbeat", clients::heartbeat); }
                                };
                                return new Edge(
                                        guarded,
                                        (command, words) -> run("admin", () -> admin.execute(command, words)),
                                        (command, words) -> run("marketing", () -> marketing.execute(command, words)),
                                        () -> run("sweep", () -> { sweeper.run(); return null; }));
                            }

                            private Reply serve(String kind, Supplier<Reply> request) {
                                RequestContext context = RequestContext.current();
                                return run(kind, () -> context.serve(request));
                            }

                            %s
                        }
                        """.formatted(members));
    }

    private static Shop lookingUpOnAPool() {
        return Shop.REFACTORED
                .replace(
                        "customer/SequentialLookup",
                        "new Findings(ask(profiles::profileOf, user), ask(loyalty::tierOf, user), ask(inbox::unreadCount, user))",
                        "gather(user)")
                .replace("customer/SequentialLookup", "    @Override", """
                        private final java.util.concurrent.Executor pool = java.util.concurrent.Executors.newFixedThreadPool(3);

                        private Findings gather(UserId user) {
                            var profile = later(profiles::profileOf, user);
                            var tier = later(loyalty::tierOf, user);
                            var unread = later(inbox::unreadCount, user);
                            return new Findings(profile.join(), tier.join(), unread.join());
                        }

                        private <T> java.util.concurrent.CompletableFuture<Optional<T>> later(
                                Function<String, T> service, UserId user) {
                            var context = loginkata.platform.RequestContext.current();
                            return java.util.concurrent.CompletableFuture.supplyAsync(
                                    () -> context.serve(() -> ask(service, user)), pool);
                        }
                        """);
    }
}
