package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.r2dbc.h2.CloseableConnectionFactory;
import io.r2dbc.h2.H2ConnectionFactory;
import java.net.InetAddress;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;
import loginkata.encore.history.LoginHistory;
import loginkata.platform.Edge;
import loginkata.platform.Platform;
import loginkata.platform.Reply;
import loginkata.shop.ShopApplication;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;
import reactor.test.StepVerifier;

/** Logins against a shop that stands still in the middle of each, until the test lets it go on. */
class LoginsTest {
    private final CountDownLatch arrived = new CountDownLatch(1);
    private final CountDownLatch goOn = new CountDownLatch(1);
    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final CloseableConnectionFactory database =
            H2ConnectionFactory.inMemory(UUID.randomUUID().toString());
    private final Shop shop = new Shop(this::startWithHeldAudit, online -> {});
    private final Logins logins = new Logins(
            shop, new LoginMetrics(meters), LoginHistory.createIn(database).block());

    @AfterEach
    void close() {
        logins.close();
        shop.close();
        database.close().block();
    }

    @Test
    void a_login_goes_on_to_its_end_when_the_client_hangs_up() throws InterruptedException {
        Disposable client = logIn("ada").subscribe();
        arrived.await();

        client.dispose();
        goOn.countDown();

        await().atMost(PATIENCE)
                .until(() -> logins.historyOf("ada").hasElements().block());
        assertThat(logins.historyOf("ada").blockFirst().attempt().status()).isEqualTo(Reply.Status.OK);
    }

    @Test
    void waiting_logins_are_counted_and_the_queue_has_an_end() {
        int room = Logins.THREADS * Logins.QUEUED_PER_THREAD;
        List<CompletableFuture<Shop.Outcome>> accepted =
                Stream.generate(() -> logIn("nobody").toFuture()).limit(room).toList();
        assertThat(inFlight()).isEqualTo(room);

        StepVerifier.create(Mono.when(Stream.generate(() -> logIn("nobody"))
                        .limit(Logins.THREADS + 1)
                        .toList()))
                .expectError(RejectedExecutionException.class)
                .verify(PATIENCE);

        goOn.countDown();
        assertThat(accepted).allSatisfy(login -> assertThat(login).succeedsWithin(PATIENCE));
        await().atMost(PATIENCE).until(() -> inFlight() == 0);
    }

    private Mono<Shop.Outcome> logIn(String user) {
        return logins.logIn(new Requests.Login(user, user + "-secret", "phone"), InetAddress.getLoopbackAddress());
    }

    private double inFlight() {
        return meters.get("logins.in.flight").gauge().value();
    }

    private Edge startWithHeldAudit(Platform real) {
        return new ShopApplication()
                .start(new Platform(
                        real.database(),
                        real.onlineUsers(),
                        real.gateway(),
                        line -> standStill(),
                        real.clock(),
                        real.profiles(),
                        real.loyalty(),
                        real.inbox()));
    }

    private void standStill() {
        arrived.countDown();
        try {
            goOn.await();
        } catch (InterruptedException e) {
            throw new IllegalStateException("The login was interrupted half-way.", e);
        }
    }
}
