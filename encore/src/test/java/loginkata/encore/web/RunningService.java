package loginkata.encore.web;

import java.time.Duration;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.reactive.server.WebTestClient.ResponseSpec;

/** The whole service on a free port, and a client that reaches it over HTTP. */
final class RunningService implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(2);

    private final ConfigurableApplicationContext context;
    private final WebTestClient client;

    RunningService(String... settings) {
        context = new SpringApplicationBuilder(EncoreService.class)
                .properties("server.port=0")
                .properties(settings)
                .run();
        client = WebTestClient.bindToServer()
                .baseUrl(url())
                .responseTimeout(PATIENCE)
                .build();
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    <T> T part(Class<T> type) {
        return context.getBean(type);
    }

    WebTestClient client() {
        return client;
    }

    ResponseSpec get(String path, Object... variables) {
        return client.get().uri(path, variables).exchange();
    }

    ResponseSpec logIn(String user, String password) {
        return post("/login", Map.of("user", user, "password", password, "device", "phone"));
    }

    ResponseSpec logOut(String user) {
        return post("/logout", Map.of("user", user, "device", "phone"));
    }

    ResponseSpec post(String path, Object body) {
        return client.post()
                .uri(path)
                .header("Content-Type", "application/json")
                .bodyValue(body)
                .exchange();
    }

    @Override
    public void close() {
        context.close();
    }
}
