package loginkata.net.race;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import loginkata.net.Toy;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Platform;
import loginkata.platform.Session;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RacesTest {
    private static final String TWO_SWEEPS = "overlap sweep with sweep";
    private static final String READ = "SELECT failed_attempts FROM users WHERE id = 'ada'";

    @AutoClose("shutdown")
    private final ExecutorService worker = Executors.newSingleThreadExecutor();

    private static final class Left {}

    private static final class Right {}

    @Test
    void a_lost_update_between_two_statements_is_told_as_a_story() {
        Races.Result result = race("wait 1s\n" + TWO_SWEEPS, () -> (platform, request) -> count(platform, READ));

        assertThat(result.mostTelling().story()).isEqualTo("""
                > wait 1s
                > overlap sweep with sweep
                `sweep` was held, before it ran `UPDATE users SET failed_attempts = 1 WHERE id = 'ada'`. \
                Meanwhile `sweep` ran to its end.
                What happened:
                  db             users[ada] failed_attempts 0 -> 1
                Either order gives:
                  db             users[ada] failed_attempts 0 -> 2""");
    }

    @Test
    void a_lock_in_the_database_keeps_the_update() {
        Races.Result result = race(TWO_SWEEPS, () -> (platform, request) -> count(platform, READ + " FOR UPDATE"));

        assertThat(result.races()).isEmpty();
        assertThat(result.overlaps()).as("read, write, commit").isEqualTo(3);
    }

    @Test
    void a_single_worker_keeps_the_update() {
        assertThat(race(TWO_SWEEPS, () -> (platform, request) -> onWorker(() -> count(platform, READ)))
                        .races())
                .isEmpty();
    }

    /** The second request is parked twice on its way, and the pool, which makes no call, may be slow to wake. */
    @Test
    void a_request_that_waits_for_a_pool_is_never_mistaken_for_one_that_waits_for_the_other() {
        for (int round = 0; round < 20; round++) {
            ExecutorService pool = Executors.newFixedThreadPool(2);
            Races.Result result = race(TWO_SWEEPS, () -> (platform, request) -> {
                CompletableFuture.runAsync(() -> {}, pool).join();
                CompletableFuture.runAsync(() -> {}, pool).join();
                count(platform, READ);
            });
            pool.shutdown();

            assertThat(result.mostTelling().account()).endsWith("Meanwhile `sweep` ran to its end.");
        }
    }

    @Test
    void while_the_second_request_only_waits_one_overlap_stands_for_every_point() {
        Races.Result result = race(TWO_SWEEPS, () -> {
            var lock = new Semaphore(1);
            return (platform, request) -> {
                lock.acquireUninterruptibly();
                count(platform, READ);
                lock.release();
            };
        });

        assertThat(result).isEqualTo(new Races.Result(1, 1, List.of(), List.of()));
    }

    /** Only a hold between the two updates shows it, and the holds before and after look the same. */
    @Test
    void a_read_before_the_lock_is_tried_again_after_each_write_that_it_could_see() {
        Races.Result result = race("overlap admin write with admin read", () -> {
            var lock = new Semaphore(1);
            return (platform, request) -> {
                int seen = request.equals("read") ? attempts(platform) : 0;
                lock.acquireUninterruptibly();
                if (request.equals("write")) {
                    count(platform, READ);
                    count(platform, READ);
                } else {
                    platform.audit().write(seen == 1 ? "HALF" : "WHOLE");
                }
                lock.release();
            };
        });

        assertThat(result.mostTelling().story()).contains("had to wait", "HALF");
    }

    @Test
    void so_is_a_look_at_the_online_list() {
        Races.Result result = race("overlap admin write with admin read", () -> {
            var lock = new Semaphore(1);
            return (platform, request) -> {
                boolean seen = request.equals("read")
                        && platform.onlineUsers().find("ada/tv").isPresent();
                lock.acquireUninterruptibly();
                if (request.equals("write")) {
                    platform.onlineUsers().add(new Session("ada/tv", "ada", "3.5", Instant.EPOCH));
                    platform.onlineUsers().remove("ada/tv");
                } else {
                    platform.audit().write(seen ? "HALF" : "WHOLE");
                }
                lock.release();
            };
        });

        assertThat(result.mostTelling().story()).contains("had to wait", "HALF");
    }

    @Test
    void a_deadlock_names_both_locks_and_ends_the_races() {
        Races.Result result = race("overlap admin left with admin right\n" + TWO_SWEEPS, () -> {
            var left = new Left();
            var right = new Right();
            return (platform, request) -> {
                synchronized (request.equals("left") ? left : right) {
                    platform.audit().write(request);
                    synchronized (request.equals("left") ? right : left) {
                        platform.audit().write("both");
                    }
                }
            };
        });

        assertThat(result.pairs()).isEqualTo(1);
        assertThat(result.mostTelling().account())
                .endsWith("Then came a deadlock: `admin left` waits for the lock RacesTest$Right, which `admin right`"
                        + " holds, and `admin right` waits for the lock RacesTest$Left, which `admin left` holds.");
    }

    @Test
    void a_lock_that_is_never_given_back_is_named() {
        Races.Result result = race("sweep\n" + TWO_SWEEPS, () -> {
            var lock = new ReentrantLock();
            return (platform, request) -> {
                lock.lock();
                platform.audit().write(request);
            };
        });

        assertThat(result.mostTelling().account())
                .contains("ReentrantLock", "which an earlier request never gave back");
    }

    @Test
    void audit_lines_keep_their_order_for_one_user_but_not_between_users() {
        BiConsumer<Platform, String> twoLines = (platform, request) -> {
            platform.audit().write("BEGAN " + request);
            platform.audit().write("ENDED " + request);
        };

        assertThat(race("overlap logout ada with logout bob", () -> twoLines))
                .isEqualTo(new Races.Result(1, 4, List.of(), List.of()));
        assertThat(race("overlap logout ada with logout ada on laptop", () -> twoLines)
                        .races())
                .hasSize(1);
    }

    @Test
    void notices_about_different_friends_may_cross_but_other_messages_may_not() {
        String pair = "overlap admin ada with admin cem";
        Races.Result notices = race(pair, () -> (platform, user) -> sendTwo(platform, user));
        Races.Result others = race(pair, () -> (platform, user) -> sendTwo(platform, "No. " + user.hashCode()));

        assertThat(notices.races()).isEmpty();
        assertThat(notices.freedoms()).hasSize(1);
        assertThat(others.races()).hasSize(1);
    }

    @Test
    void notices_about_one_friend_may_not_cross() {
        assertThat(race(TWO_SWEEPS, () -> (platform, request) -> sendTwo(platform, "ada"))
                        .races())
                .hasSize(1);
    }

    @Test
    void a_client_that_leaves_meanwhile_may_hear_some_of_the_notices() {
        Races.Result result = race("admin come\noverlap admin tell with admin leave", () -> (platform, request) -> {
            OnlineUserService online = platform.onlineUsers();
            switch (request) {
                case "come" -> online.add(new Session("bob/phone", "bob", "3.5", Instant.EPOCH));
                case "leave" -> online.remove("bob/phone");
                default ->
                    List.of("ada is online.", "ada is offline.")
                            .forEach(text -> online.find("bob/phone")
                                    .ifPresent(session -> platform.gateway().send("bob/phone", text)));
            }
        });

        assertThat(result.races()).isEmpty();
        assertThat(result.freedoms()).hasSize(1);
    }

    @Test
    void sweeps_may_share_their_count_but_not_change_the_sum() {
        Races.Result shared = race(TWO_SWEEPS, () -> sweeping(false));

        assertThat(shared.races()).isEmpty();
        assertThat(shared.freedoms()).hasSize(1);
        assertThat(race(TWO_SWEEPS, () -> sweeping(true)).races()).hasSize(1);
    }

    @Test
    void a_crash_that_only_an_overlap_brings_is_a_race() {
        Races.Result result = race(TWO_SWEEPS, () -> {
            var inside = new AtomicInteger();
            return (platform, request) -> {
                if (inside.getAndIncrement() > 0) {
                    throw new IllegalStateException("busy");
                }
                var unused = platform.clock().instant();
                inside.decrementAndGet();
            };
        });

        assertThat(result.mostTelling().story()).contains("clock.instant()", "crash: java.lang.IllegalStateException");
    }

    /** Ends two sessions. A careless sweep counts one that the other has ended meanwhile. */
    private static BiConsumer<Platform, String> sweeping(boolean careless) {
        var idle = new AtomicInteger(2);
        return (platform, request) -> {
            int count = 0;
            while (idle.get() > 0) {
                platform.onlineUsers().users();
                count += idle.getAndDecrement() > 0 || careless ? 1 : 0;
            }
            if (count > 0) {
                platform.audit().write("SWEPT " + count);
            }
        };
    }

    private static void sendTwo(Platform platform, String subject) {
        platform.gateway().send("bob/phone", subject + " is online.");
        platform.gateway().send("bob/phone", subject + " is offline.");
    }

    private static void count(Platform platform, String read) {
        try (Connection connection = platform.database().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            ResultSet row = statement.executeQuery(read);
            row.next();
            statement.executeUpdate("UPDATE users SET failed_attempts = " + (row.getInt(1) + 1) + " WHERE id = 'ada'");
            connection.commit();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static int attempts(Platform platform) {
        try (Connection connection = platform.database().getConnection();
                Statement statement = connection.createStatement()) {
            ResultSet row = statement.executeQuery(READ);
            row.next();
            return row.getInt(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private void onWorker(Runnable work) {
        CompletableFuture.runAsync(work, worker).join();
    }

    /** Each start gets a behaviour of its own, and with it fresh locks. */
    private static Races.Result race(String scenario, Supplier<BiConsumer<Platform, String>> behaviour) {
        return Races.run(
                Toy.STAGE,
                platform -> new Toy(behaviour.get()).start(platform),
                Pair.in(Toy.scenario(scenario)),
                pair -> {});
    }
}
