package loginkata.encore.web;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import loginkata.platform.Reply;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** A timer for each outcome, which also counts, and a gauge of the logins that are queued or running. */
@Component
final class LoginMetrics {
    private static final String ERROR = "error";

    private final MeterRegistry registry;
    private final AtomicInteger inFlight = new AtomicInteger();

    LoginMetrics(MeterRegistry registry) {
        this.registry = registry;
        Gauge.builder("logins.in.flight", inFlight::get).register(registry);
        // Registered ahead, so that an outcome which has not happened reads as 0 and not as 404.
        timer(ERROR);
        for (Reply.Status status : Reply.Status.values()) {
            timer(status.name());
        }
    }

    Mono<Shop.Outcome> measure(Mono<Shop.Outcome> login) {
        return Mono.using(
                () -> {
                    inFlight.incrementAndGet();
                    return Timer.start(registry);
                },
                sample -> login.doOnNext(outcome ->
                                sample.stop(timer(outcome.reply().status().name())))
                        .doOnError(failure -> sample.stop(timer(ERROR))),
                sample -> inFlight.decrementAndGet());
    }

    private Timer timer(String outcome) {
        return registry.timer("logins", "outcome", outcome.toLowerCase(Locale.ROOT));
    }
}
