package loginkata.encore.search;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import loginkata.encore.history.LoginHistory;
import reactor.core.Disposable;
import reactor.core.publisher.BufferOverflowStrategy;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.util.retry.Retry;

/** Copies each committed attempt to the index. What the queue drops, or the server loses, comes from the database. */
public final class Indexer implements AutoCloseable {
    private static final int QUEUE_SIZE = 256;
    private static final int BATCH_SIZE = 50;
    private static final Retry BACK_OFF = Retry.backoff(3, Duration.ofMillis(200));
    private static final Duration CATCH_UP_EVERY = Duration.ofSeconds(2);
    private static final long NONE = Long.MAX_VALUE;

    private final LoginHistory history;
    private final AttemptIndex index;
    private final AtomicLong firstMissed = new AtomicLong(NONE);
    private final Disposable work;

    public Indexer(LoginHistory history, AttemptIndex index) {
        this.history = history;
        this.index = index;
        work = Flux.merge(follow(), catchUpNowAndThen()).subscribe();
    }

    @Override
    public void close() {
        work.dispose();
    }

    private Flux<Void> follow() {
        return history.committed()
                .onBackpressureBuffer(QUEUE_SIZE, entry -> missed(entry.id()), BufferOverflowStrategy.DROP_LATEST)
                .publishOn(Schedulers.parallel(), 1)
                .concatMap(entry -> index.add(List.of(entry))
                        .retryWhen(BACK_OFF)
                        .doOnError(failure -> missed(entry.id()))
                        .onErrorComplete());
    }

    private Flux<Void> catchUpNowAndThen() {
        return Flux.interval(Duration.ZERO, CATCH_UP_EVERY)
                .onBackpressureDrop()
                .concatMap(tick ->
                        createIfMissing().then(Mono.defer(this::catchUp)).onErrorComplete());
    }

    private Mono<Void> createIfMissing() {
        return index.exists()
                .filter(exists -> !exists)
                .doOnNext(missing -> missed(0))
                .flatMap(missing -> index.create());
    }

    private Mono<Void> catchUp() {
        long from = firstMissed.getAndSet(NONE);
        return from == NONE
                ? Mono.empty()
                : history.from(from)
                        .buffer(BATCH_SIZE)
                        .concatMap(index::add)
                        .then()
                        .doOnError(failure -> missed(from));
    }

    private void missed(long id) {
        firstMissed.accumulateAndGet(id, Math::min);
    }
}
