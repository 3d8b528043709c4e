package loginkata.encore.lookup;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.DoubleStream;
import loginkata.platform.ClientRequests;
import loginkata.platform.Reply;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;
import loginkata.shop.ShopApplication;

/** Times whole logins, from the sealing of the envelopes to the reply, while the lookups really wait. */
public final class WaitBenchmark {
    private static final int SLOWEST = 140;
    private static final int WARM_UPS = 200;
    private static final int LOGINS = 21;

    private WaitBenchmark() {}

    public static void main(String[] arguments) {
        Duration timeout = Duration.ofSeconds(2);
        System.out.printf("Lookups of 100, %d and 60 ms. Medians of %d logins.%n", SLOWEST, LOGINS);
        System.out.printf("%-12s %10s %10s %14s%n", "", "ada", "/ slowest", "kit (family)");
        report("sequential", new ShopApplication());
        report(
                "RxJava",
                new ShopApplication(platform ->
                        new RxJavaLookup(platform, io.reactivex.rxjava3.schedulers.Schedulers.io(), timeout)));
        report(
                "Reactor",
                new ShopApplication(platform ->
                        new ReactorLookup(platform, reactor.core.scheduler.Schedulers.boundedElastic(), timeout)));
    }

    private static void report(String name, ShopApplication application) {
        try (var sandbox = new Sandbox(SandboxClock.running(), effect -> {})) {
            ClientRequests shop = application.start(sandbox.platform()).clients();
            median(WARM_UPS, shop, sandbox, "kit");
            sandbox.faults().slow("profile", Duration.ofMillis(100));
            sandbox.faults().slow("loyalty", Duration.ofMillis(SLOWEST));
            sandbox.faults().slow("inbox", Duration.ofMillis(60));
            double single = median(LOGINS, shop, sandbox, "ada");
            double family = median(LOGINS, shop, sandbox, "kit");
            System.out.printf(Locale.ROOT, "%-12s %7.0f ms %10.2f %11.0f ms%n", name, single, single / SLOWEST, family);
        }
    }

    private static double median(int logins, ClientRequests shop, Sandbox sandbox, String user) {
        return DoubleStream.generate(() -> millis(shop, sandbox, user))
                .limit(logins)
                .sorted()
                .toArray()[logins / 2];
    }

    private static double millis(ClientRequests shop, Sandbox sandbox, String user) {
        long start = System.nanoTime();
        Reply reply = Client.logIn(shop, sandbox, user);
        if (reply.status() != Reply.Status.OK) {
            throw new IllegalStateException("A login that fails looks nothing up: " + reply.text());
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
