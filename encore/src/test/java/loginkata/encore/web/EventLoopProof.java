package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class EventLoopProof {
    private static final Hound HOUND = new Hound();

    @AutoClose
    private final RunningService service = new RunningService();

    @BeforeEach
    void forget() {
        HOUND.catches();
    }

    @Test
    void no_route_blocks_an_event_loop() {
        var events = service.get("/online/events").returnResult(String.class).getResponseBody();
        service.logIn("kit", "kit-secret").expectStatus().isOk();
        service.logIn("kit", "a guess").expectStatus().isForbidden();
        service.post("/login", Map.of()).expectStatus().isBadRequest();
        service.post("/login", "{").expectStatus().isBadRequest();
        service.logOut("kit").expectStatus().isOk();
        service.get("/nowhere").expectStatus().isNotFound();
        for (String path : List.of(
                "/", "/page.js", "/page.css", "/online", "/users", "/users/kit/logins", "/actuator/metrics/logins")) {
            service.get(path).expectStatus().isOk().expectBody().returnResult();
        }
        assertThat(events.take(3).blockLast(PATIENCE)).isEqualTo("[]");

        assertThat(HOUND.catches()).isEmpty();
    }

    @Test
    void a_planted_wait_is_seen() {
        Mono.fromRunnable(() -> LockSupport.parkNanos(1))
                .subscribeOn(Schedulers.parallel())
                .block(PATIENCE);

        assertThat(HOUND.catches()).isNotEmpty();
    }
}
