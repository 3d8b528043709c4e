package loginkata.encore.lookup;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.reactivex.rxjava3.core.Single;
import io.reactivex.rxjava3.observers.TestObserver;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.reactivex.rxjava3.schedulers.Schedulers;
import io.reactivex.rxjava3.schedulers.TestScheduler;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import loginkata.platform.Platform;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.customer.Findings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RxJavaLookupTest extends LookupContract {
    @Override
    CustomerLookup lookup(Platform platform, ExecutorService io, Duration timeout) {
        return new RxJavaLookup(platform, Schedulers.from(io, true), timeout);
    }

    @AfterEach
    void backToRealTime() {
        RxJavaPlugins.reset();
    }

    @ParameterizedTest
    @MethodSource("loginkata.encore.lookup.Timeline#all")
    void in_virtual_time(Timeline timeline) {
        var time = new TestScheduler();
        RxJavaPlugins.setComputationSchedulerHandler(real -> time);

        TestObserver<Findings> observer = new RxJavaLookup(platform(), time, Timeline.TIMEOUT)
                .gather(
                        Timeline.USER,
                        play(timeline.profile()),
                        user -> play(timeline.tierOf(user)),
                        play(timeline.unreadMail()))
                .test();

        time.advanceTimeBy(timeline.waits() - 1, MILLISECONDS);
        observer.assertEmpty();
        time.advanceTimeBy(1, MILLISECONDS);
        observer.assertResult(timeline.finds());
    }

    private static <T> Single<T> play(Timeline.Answer<T> answer) {
        return Single.timer(answer.millis(), MILLISECONDS).map(tick -> answer.get());
    }
}
