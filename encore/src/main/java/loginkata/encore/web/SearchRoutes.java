package loginkata.encore.web;

import jakarta.validation.Valid;
import java.util.Optional;
import loginkata.encore.history.LoginHistory;
import loginkata.encore.search.AttemptIndex;
import loginkata.encore.search.Search;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

@RestController
final class SearchRoutes {
    static final String OFF = "Search is off. To turn it on, see docs/encore.md, or name a server with -Dsearch.url.";

    private final Mono<AttemptIndex> index;
    private final LoginHistory history;

    SearchRoutes(Optional<AttemptIndex> index, LoginHistory history) {
        this.index = Mono.justOrEmpty(index).switchIfEmpty(refusal(HttpStatus.SERVICE_UNAVAILABLE, OFF));
        this.history = history;
    }

    @GetMapping("/attempts")
    Mono<Search.Result> search(@Valid SearchForm form) {
        return index.flatMap(attempts -> attempts.search(form.search()));
    }

    /** The index is a moment behind the database, so only the database can say that an attempt does not exist. */
    @GetMapping("/attempts/{id}")
    Mono<LoginHistory.Entry> attempt(@PathVariable String id) {
        if (!id.matches("[0-9]{1,18}")) {
            return refusal(HttpStatus.BAD_REQUEST, "The id must be a whole number of at most 18 digits.");
        }
        long key = Long.parseLong(id);
        return index.flatMap(attempts -> attempts.get(key))
                .switchIfEmpty(history.from(key).next().filter(entry -> entry.id() == key))
                .switchIfEmpty(refusal(HttpStatus.NOT_FOUND, "There is no attempt " + key + "."));
    }

    private static <T> Mono<T> refusal(HttpStatus status, String reason) {
        return Mono.error(() -> new ResponseStatusException(status, reason));
    }
}
