package loginkata.encore.lookup;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.net.junit.SafetyNet;
import loginkata.platform.Application;
import loginkata.platform.ClientRequests;
import loginkata.platform.Platform;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.ServiceException;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;
import loginkata.shop.ShopApplication;
import loginkata.shop.customer.CustomerLookup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What both versions must do on real threads. The approved scenarios are inherited. */
abstract class LookupContract extends SafetyNet {
    static final Duration PATIENCE = Duration.ofMinutes(1);

    private final ExecutorService threads = new InspectedPool();
    private final Queue<Object> leftOnThreads = new ConcurrentLinkedQueue<>();
    private final Queue<Effect> effects = new ConcurrentLinkedQueue<>();
    private final Sandbox sandbox = new Sandbox(SandboxClock.stopped(), effects::add);

    abstract CustomerLookup lookup(Platform platform, ExecutorService io, Duration timeout);

    @Override
    protected Application application() {
        return new ShopApplication(platform -> lookup(platform, threads, PATIENCE));
    }

    @AfterEach
    void no_context_and_no_error_is_left_on_a_pool_thread() throws InterruptedException {
        threads.shutdown();
        assertThat(threads.awaitTermination(PATIENCE.toSeconds(), SECONDS)).isTrue();
        sandbox.close();
        assertThat(leftOnThreads).isEmpty();
    }

    @Test
    void the_three_lookups_are_under_way_at_once() {
        var allThree = new CyclicBarrier(3);
        ClientRequests shop = start(PATIENCE, (service, user) -> meet(allThree));

        logIn(shop, "ada");

        assertThat(audit()).containsExactly("LOGIN_OK ada");
    }

    @Test
    void lookups_that_hang_are_given_up_and_audited_in_the_old_order() {
        ClientRequests shop = start(Duration.ofMillis(100), (service, user) -> hang());

        assertThat(logIn(shop, "ada").status()).isEqualTo(Reply.Status.OK);

        assertThat(audit())
                .containsExactly(
                        "LOGIN_OK ada",
                        "LOOKUP_FAILED profile ada",
                        "LOOKUP_FAILED loyalty ada",
                        "LOOKUP_FAILED inbox ada");
    }

    @Test
    void a_bug_in_a_lookup_is_not_mistaken_for_an_outage() {
        var bug = new ArithmeticException();
        ClientRequests shop = start(PATIENCE, (service, user) -> {
            if (service.equals("inbox")) {
                throw bug;
            }
        });

        assertThatThrownBy(() -> logIn(shop, "ada")).isSameAs(bug);
    }

    @Test
    void each_lookup_sees_the_context_of_its_own_login() throws Exception {
        List<String> users = List.of("ada", "bob", "cem", "gus", "ida", "kit");
        int rounds = 20;
        var everybody = new CyclicBarrier(users.size());
        var seen = new ConcurrentLinkedQueue<String>();
        ClientRequests shop = start(PATIENCE, (service, user) -> {
            if (service.equals("profile")) {
                meet(everybody);
            }
            seen.add(
                    service + " of " + user + " for " + RequestContext.current().connection());
        });

        List<Callable<Reply>> logins = users.stream()
                .<Callable<Reply>>map(user -> () -> logIn(shop, user))
                .toList();
        for (int round = 0; round < rounds; round++) {
            for (Future<Reply> login : threads.invokeAll(logins)) {
                assertThat(login.get().status()).isEqualTo(Reply.Status.OK);
            }
        }

        List<String> expected = new ArrayList<>(List.of("loyalty of dana for kit/phone"));
        users.forEach(user -> Stream.of("profile", "loyalty", "inbox")
                .forEach(service -> expected.add(service + " of " + user + " for " + user + "/phone")));
        assertThat(seen.stream().collect(Collectors.groupingBy(Function.identity(), Collectors.counting())))
                .containsOnlyKeys(expected)
                .allSatisfy((lookup, times) -> assertThat(times).isEqualTo(rounds));
    }

    Platform platform() {
        return sandbox.platform();
    }

    /** Starts a shop in which each lookup first tells the listener its service and its user. */
    private ClientRequests start(Duration timeout, BiConsumer<String, String> listener) {
        Platform real = sandbox.platform();
        var watched = new Platform(
                real.database(),
                real.onlineUsers(),
                real.gateway(),
                real.audit(),
                real.clock(),
                user -> {
                    listener.accept("profile", user);
                    return real.profiles().profileOf(user);
                },
                user -> {
                    listener.accept("loyalty", user);
                    return real.loyalty().tierOf(user);
                },
                user -> {
                    listener.accept("inbox", user);
                    return real.inbox().unreadCount(user);
                });
        return new ShopApplication(platform -> lookup(platform, threads, timeout))
                .start(watched)
                .clients();
    }

    private Reply logIn(ClientRequests shop, String user) {
        return Client.logIn(shop, sandbox, user);
    }

    private Stream<String> audit() {
        return effects.stream()
                .filter(Effect.Audited.class::isInstance)
                .map(effect -> ((Effect.Audited) effect).line());
    }

    private static void meet(CyclicBarrier others) {
        try {
            others.await(PATIENCE.toSeconds(), SECONDS);
        } catch (Exception e) {
            throw new IllegalStateException("The others did not come.", e);
        }
    }

    private static void hang() {
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            throw new ServiceException("cancelled");
        }
    }

    /** Reuses its threads, and notes any context or uncaught error that a task leaves on one. */
    private final class InspectedPool extends ThreadPoolExecutor {
        InspectedPool() {
            super(0, Integer.MAX_VALUE, 60, SECONDS, new SynchronousQueue<>());
        }

        @Override
        protected void beforeExecute(Thread thread, Runnable task) {
            thread.setUncaughtExceptionHandler((same, error) -> leftOnThreads.add(error));
        }

        @Override
        protected void afterExecute(Runnable task, Throwable error) {
            RequestContext.find().ifPresent(leftOnThreads::add);
        }
    }
}
