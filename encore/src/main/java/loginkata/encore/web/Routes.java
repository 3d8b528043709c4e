package loginkata.encore.web;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;
import static org.springframework.http.MediaType.APPLICATION_NDJSON_VALUE;
import static org.springframework.http.MediaType.TEXT_EVENT_STREAM_VALUE;

import jakarta.validation.Valid;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import loginkata.encore.history.LoginHistory;
import loginkata.platform.Reply;
import loginkata.platform.sandbox.SampleUser;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
final class Routes {
    private final Logins logins;
    private final OnlineFeed online;

    record Answer(Reply.Status status, String text, List<String> messages) {}

    Routes(Logins logins, OnlineFeed online) {
        this.logins = logins;
        this.online = online;
    }

    @PostMapping(path = "/login", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Mono<ResponseEntity<Answer>> logIn(@Valid @RequestBody Requests.Login body, ServerHttpRequest request) {
        InetAddress address = Objects.requireNonNull(request.getRemoteAddress()).getAddress();
        return logins.logIn(body, address).map(Routes::answer);
    }

    @PostMapping(path = "/logout", consumes = APPLICATION_JSON_VALUE, produces = APPLICATION_JSON_VALUE)
    Mono<ResponseEntity<Answer>> logOut(@Valid @RequestBody Requests.Logout body) {
        return logins.logOut(body).map(Routes::answer);
    }

    @GetMapping("/online")
    Mono<List<String>> online() {
        return online.now();
    }

    @GetMapping(path = "/online/events", produces = TEXT_EVENT_STREAM_VALUE)
    Flux<List<String>> onlineEvents() {
        return online.changes();
    }

    @GetMapping("/users")
    List<SampleUser> users() {
        return SampleUser.ALL;
    }

    @GetMapping(
            path = "/users/{user}/logins",
            produces = {APPLICATION_JSON_VALUE, APPLICATION_NDJSON_VALUE})
    Flux<LoginHistory.Entry> history(@PathVariable String user) {
        return logins.historyOf(user);
    }

    private static ResponseEntity<Answer> answer(Shop.Outcome outcome) {
        Reply reply = outcome.reply();
        HttpStatus status = switch (reply.status()) {
            case OK -> HttpStatus.OK;
            case REFUSED -> HttpStatus.FORBIDDEN;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
        };
        return ResponseEntity.status(status).body(new Answer(reply.status(), reply.text(), outcome.messages()));
    }
}
