package loginkata.encore.web;

import io.r2dbc.h2.CloseableConnectionFactory;
import io.r2dbc.h2.H2ConnectionFactory;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import loginkata.encore.history.LoginHistory;
import loginkata.encore.lookup.ReactorLookup;
import loginkata.shop.ShopApplication;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import reactor.core.scheduler.Schedulers;

/** Starts the service and wires its parts. */
@SpringBootApplication(proxyBeanMethods = false)
public class EncoreService {
    private static final Duration LOOKUP_TIMEOUT = Duration.ofSeconds(2);

    EncoreService() {}

    public static void main(String[] arguments) {
        SpringApplication.run(EncoreService.class, arguments);
    }

    @Bean
    Shop shop(OnlineFeed feed) {
        var application = new ShopApplication(
                platform -> new ReactorLookup(platform, Schedulers.boundedElastic(), LOOKUP_TIMEOUT));
        var shop = new Shop(application, feed::publish);
        shop.faults().slow("profile", Duration.ofMillis(100));
        shop.faults().slow("loyalty", Duration.ofMillis(140));
        shop.faults().slow("inbox", Duration.ofMillis(60));
        return shop;
    }

    @Bean
    CloseableConnectionFactory historyDatabase() {
        return H2ConnectionFactory.inMemory("history-" + UUID.randomUUID());
    }

    @Bean
    LoginHistory history(CloseableConnectionFactory database) {
        return Objects.requireNonNull(LoginHistory.createIn(database).block());
    }

    @EventListener
    void announce(WebServerInitializedEvent started) {
        System.out.println("Open http://127.0.0.1:" + started.getWebServer().getPort() + " in two tabs. Ctrl-C stops.");
        String server = started.getApplicationContext().getEnvironment().getProperty(SearchWiring.URL);
        System.out.println(server == null ? SearchRoutes.OFF : "Search uses " + server + ".");
    }
}
