package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javax.sql.DataSource;
import loginkata.platform.Application;
import loginkata.platform.AuditLog;
import loginkata.platform.ClientGateway;
import loginkata.platform.Edge;
import loginkata.platform.InboxService;
import loginkata.platform.LoyaltyService;
import loginkata.platform.OnlineUserService;
import loginkata.platform.Platform;
import loginkata.platform.ProfileService;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;

/** An application under many threads. Each call to the platform pauses at random, so they overlap on any machine. */
final class BusyShop implements AutoCloseable {
    private static final Duration LONGEST_PAUSE = Duration.ofNanos(500_000);

    private final SandboxClock clock = SandboxClock.stopped();
    private final List<Effect> effects = new CopyOnWriteArrayList<>();
    private final Sandbox sandbox = new Sandbox(clock, effects::add);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private Edge edge;

    /** Something to ask of the shop, which answers with a text. */
    interface Request extends Callable<String> {
        @Override
        String call();
    }

    void start(Application application) {
        sandbox.reset();
        effects.clear();
        Platform platform = sandbox.platform();
        edge = application.start(new Platform(
                pausing(DataSource.class, platform.database()),
                pausing(OnlineUserService.class, platform.onlineUsers()),
                pausing(ClientGateway.class, platform.gateway()),
                pausing(AuditLog.class, platform.audit()),
                platform.clock(),
                pausing(ProfileService.class, platform.profiles()),
                pausing(LoyaltyService.class, platform.loyalty()),
                pausing(InboxService.class, platform.inbox())));
    }

    /** Starts the requests together, a thread each, and returns their answers in the order of the requests. */
    List<String> atOnce(List<Request> requests) throws InterruptedException {
        var together = new CyclicBarrier(requests.size());
        List<Callable<String>> tasks = requests.stream()
                .<Callable<String>>map(request -> () -> {
                    together.await();
                    return request.call();
                })
                .toList();
        List<String> answers = new ArrayList<>();
        for (Future<String> answer : threads.invokeAll(tasks, 2, TimeUnit.MINUTES)) {
            assertThat(answer).as("A request is stuck, probably in a deadlock.").isNotCancelled();
            try {
                answers.add(answer.get());
            } catch (ExecutionException e) {
                throw new AssertionError("A request crashed.", e.getCause());
            }
        }
        return answers;
    }

    Request login(String connection, String version, String name, String password) {
        String sealedName = sandbox.envelope().seal(name);
        String sealedPassword = sandbox.envelope().seal(password);
        return client(connection, version, () -> edge.clients().login(sealedName, sealedPassword));
    }

    Request logout(String connection) {
        return client(connection, "3.5", edge.clients()::logout);
    }

    Request heartbeat(String connection) {
        return client(connection, "3.5", edge.clients()::heartbeat);
    }

    Request admin(String command, String... arguments) {
        return () -> String.join("\n", edge.admin().execute(command, List.of(arguments)));
    }

    Request marketing(String command, String... arguments) {
        return () -> String.join("\n", edge.marketing().execute(command, List.of(arguments)));
    }

    Request sweep() {
        return () -> {
            edge.sweeper().run();
            return "";
        };
    }

    Sandbox sandbox() {
        return sandbox;
    }

    void skip(Duration time) {
        clock.skip(time);
    }

    List<Effect> effects() {
        return List.copyOf(effects);
    }

    List<String> audited(String prefix) {
        return effects(Effect.Audited.class).stream()
                .map(Effect.Audited::line)
                .filter(line -> line.startsWith(prefix))
                .toList();
    }

    /** What was pushed to the connections whose names start so. */
    List<String> pushedTo(String prefix) {
        return effects(Effect.Pushed.class).stream()
                .filter(pushed -> pushed.connection().startsWith(prefix))
                .map(Effect.Pushed::text)
                .toList();
    }

    List<Session> sessionsOf(String user) {
        return sandbox.platform().onlineUsers().sessionsOf(user);
    }

    @Override
    public void close() {
        threads.shutdownNow();
        sandbox.close();
    }

    private <T extends Effect> List<T> effects(Class<T> kind) {
        return effects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static Request client(String connection, String version, Supplier<Reply> request) {
        return () -> new RequestContext(connection, version).serve(request).text();
    }

    private static <T> T pausing(Class<T> type, T service) {
        return type.cast(Proxy.newProxyInstance(
                BusyShop.class.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(LONGEST_PAUSE.toNanos()));
                    try {
                        return method.invoke(service, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }
}
