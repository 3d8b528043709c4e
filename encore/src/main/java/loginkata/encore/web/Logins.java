package loginkata.encore.web;

import java.net.InetAddress;
import java.util.concurrent.Callable;
import java.util.concurrent.RejectedExecutionException;
import loginkata.encore.history.Attempt;
import loginkata.encore.history.LoginHistory;
import loginkata.platform.sandbox.SampleUser;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Carries requests from the event loop to the blocking shop. A full queue is a {@link RejectedExecutionException}. */
@Component
final class Logins implements AutoCloseable {
    static final int THREADS = 16;
    static final int QUEUED_PER_THREAD = 16;

    private static final Logger LOG = LoggerFactory.getLogger(Logins.class);

    /** Not the pool of the lookups: logins that had filled it would wait for lookups queued behind them. */
    private final Scheduler pool = Schedulers.newBoundedElastic(THREADS, QUEUED_PER_THREAD, "login");

    private final Shop shop;
    private final LoginMetrics metrics;
    private final LoginHistory history;

    Logins(Shop shop, LoginMetrics metrics, LoginHistory history) {
        this.shop = shop;
        this.metrics = metrics;
        this.history = history;
    }

    Mono<Shop.Outcome> logIn(Requests.Login request, InetAddress address) {
        String user = Typed.userId(request.user());
        return onPool(() -> shop.logIn(user, Typed.text(request.password()), request.device()))
                .transform(metrics::measure)
                .delayUntil(outcome -> remember(user, request.device(), address, outcome))
                .as(Logins::toTheEnd);
    }

    Mono<Shop.Outcome> logOut(Requests.Logout request) {
        return onPool(() -> shop.logOut(Typed.userId(request.user()), request.device()))
                .as(Logins::toTheEnd);
    }

    Flux<LoginHistory.Entry> historyOf(String user) {
        return history.of(Typed.userId(user));
    }

    @Override
    public void close() {
        pool.dispose();
    }

    private Mono<Long> remember(String user, String device, InetAddress address, Shop.Outcome outcome) {
        // Like the audit log, keep no unknown name: people type their password into that field.
        if (SampleUser.ALL.stream().noneMatch(sample -> sample.id().equals(user))) {
            return Mono.empty();
        }
        String audit = String.join("\n", outcome.audit());
        var attempt =
                new Attempt(user, device, outcome.at(), outcome.reply().status(), address, audit, outcome.messages());
        return history.record(attempt)
                .doOnError(failure -> LOG.warn("A login of {} is missing from the history.", user, failure))
                .onErrorComplete();
    }

    private <T> Mono<T> onPool(Callable<T> work) {
        return Mono.fromCallable(work).subscribeOn(pool);
    }

    /** A client that hangs up cancels, which would interrupt the shop between two effects. A cache ignores that. */
    private static <T> Mono<T> toTheEnd(Mono<T> work) {
        return work.cache();
    }
}
