package loginkata.encore.web;

import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * Who is online. Every event is the whole list, so a slow reader can skip to the newest one: it holds up no login and
 * no other reader, and nothing piles up for it.
 */
@Component
final class OnlineFeed {
    private final Sinks.Many<List<String>> lists = Sinks.many().replay().latestOrDefault(List.of());

    /** Call it from one thread at a time. */
    void publish(List<String> users) {
        lists.tryEmitNext(users).orThrow();
    }

    Mono<List<String>> now() {
        return lists.asFlux().next();
    }

    /** The present list, then each change. */
    Flux<List<String>> changes() {
        return lists.asFlux().onBackpressureLatest().distinctUntilChanged();
    }
}
