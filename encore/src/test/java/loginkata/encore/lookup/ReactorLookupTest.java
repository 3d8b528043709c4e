package loginkata.encore.lookup;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import loginkata.platform.Platform;
import loginkata.shop.customer.CustomerLookup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;

class ReactorLookupTest extends LookupContract {
    @Override
    CustomerLookup lookup(Platform platform, ExecutorService io, Duration timeout) {
        return new ReactorLookup(platform, Schedulers.fromExecutorService(io), timeout);
    }

    @ParameterizedTest
    @MethodSource("loginkata.encore.lookup.Timeline#all")
    void in_virtual_time(Timeline timeline) {
        StepVerifier.withVirtualTime(() -> new ReactorLookup(platform(), Schedulers.immediate(), Timeline.TIMEOUT)
                        .gather(
                                Timeline.USER,
                                play(timeline.profile()),
                                user -> play(timeline.tierOf(user)),
                                play(timeline.unreadMail())))
                .expectSubscription()
                .expectNoEvent(Duration.ofMillis(timeline.waits()))
                .expectNext(timeline.finds())
                .expectComplete()
                .verify(PATIENCE);
    }

    private static <T> Mono<T> play(Timeline.Answer<T> answer) {
        return Mono.delay(Duration.ofMillis(answer.millis())).map(tick -> answer.get());
    }
}
