package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import reactor.test.StepVerifier;
import reactor.test.subscriber.TestSubscriber;

class OnlineFeedTest {
    private final OnlineFeed feed = new OnlineFeed();

    @Test
    void a_slow_reader_skips_to_the_newest_list_and_holds_up_nobody() {
        TestSubscriber<List<String>> fast = feed.changes().subscribeWith(TestSubscriber.create());

        StepVerifier.create(feed.changes(), 1)
                .expectNext(List.of())
                .then(() -> IntStream.rangeClosed(1, 1000).forEach(i -> feed.publish(List.of("user" + i))))
                .thenRequest(1)
                .expectNext(List.of("user1000"))
                .thenCancel()
                .verify(PATIENCE);

        assertThat(fast.getReceivedOnNext()).hasSize(1001);
    }

    @Test
    void a_second_device_is_no_change() {
        TestSubscriber<List<String>> reader = feed.changes().subscribeWith(TestSubscriber.create());

        feed.publish(List.of("ada"));
        feed.publish(List.of("ada"));

        assertThat(reader.getReceivedOnNext()).containsExactly(List.of(), List.of("ada"));
    }
}
