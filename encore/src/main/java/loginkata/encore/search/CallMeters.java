package loginkata.encore.search;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import reactor.core.publisher.Mono;

/** Transformers that measure the calls to the search server. A timer also counts. */
final class CallMeters {
    private final MeterRegistry registry;
    private final AtomicInteger inFlight = new AtomicInteger();

    CallMeters(MeterRegistry registry) {
        this.registry = registry;
        Gauge.builder("search.calls.in.flight", inFlight::get).register(registry);
    }

    <T> Mono<T> inFlight(Mono<T> call) {
        return call.doFirst(inFlight::incrementAndGet).doFinally(signal -> inFlight.decrementAndGet());
    }

    <T> UnaryOperator<Mono<T>> timed(String name) {
        Timer successes = registry.timer("search.calls", "call", name, "outcome", "success");
        Timer failures = registry.timer("search.calls", "call", name, "outcome", "failure");
        return call -> Mono.fromSupplier(() -> Timer.start(registry))
                .flatMap(sample ->
                        call.doOnSuccess(answer -> sample.stop(successes)).doOnError(failure -> sample.stop(failures)));
    }
}
