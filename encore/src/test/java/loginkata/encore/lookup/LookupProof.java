package loginkata.encore.lookup;

import static loginkata.encore.lookup.LookupContract.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import loginkata.net.Stage;
import loginkata.net.compare.Comparison;
import loginkata.platform.Platform;
import loginkata.shop.ShopApplication;
import loginkata.shop.customer.CustomerLookup;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import reactor.core.scheduler.Schedulers;

class LookupProof {
    @AutoClose
    private final Stage stage = new Stage();

    @AutoClose("shutdown")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @Test
    void random_scenarios_cannot_tell_reactor_from_the_sequential_lookup() {
        compare(platform -> new ReactorLookup(platform, Schedulers.fromExecutorService(threads), PATIENCE));
    }

    @Test
    void random_scenarios_cannot_tell_rxjava_from_the_sequential_lookup() {
        compare(platform ->
                new RxJavaLookup(platform, io.reactivex.rxjava3.schedulers.Schedulers.from(threads, true), PATIENCE));
    }

    private void compare(Function<Platform, CustomerLookup> lookup) {
        var comparison = new Comparison(stage, new ShopApplication(), new ShopApplication(lookup));

        assertThat(comparison.search(1, 500)).isEmpty();
    }
}
