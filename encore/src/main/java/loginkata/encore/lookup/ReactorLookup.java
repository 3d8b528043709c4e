package loginkata.encore.lookup;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import loginkata.platform.Platform;
import loginkata.platform.Profile;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Customer;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.customer.Fallbacks;
import loginkata.shop.customer.Findings;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;

/** Asks the three services at once, with Reactor. Read it beside {@link RxJavaLookup}. */
public final class ReactorLookup implements CustomerLookup {
    private final Platform platform;
    private final Fallbacks fallbacks;
    private final Scheduler io;
    private final Duration timeout;

    /** A lookup that takes longer than the timeout counts as failed. */
    public ReactorLookup(Platform platform, Scheduler io, Duration timeout) {
        this.platform = platform;
        this.fallbacks = new Fallbacks(platform.audit());
        this.io = io;
        this.timeout = timeout;
    }

    @Override
    public Customer lookUp(UserId user) {
        Questions questions = Questions.ofCurrentRequest(platform);
        Mono<Findings> findings = gather(
                user,
                ask(questions.profileOf(user)),
                id -> ask(questions.tierOf(id)),
                ask(questions.unreadMailOf(user)));
        // The effects come after the wait, on the caller's thread, and so keep their order.
        return fallbacks.complete(user, Objects.requireNonNull(findings.block()));
    }

    Mono<Findings> gather(
            UserId user, Mono<Profile> profile, Function<UserId, Mono<Integer>> tierOf, Mono<Integer> unreadMail) {
        return Mono.zip(orNothing(profile), orNothing(tierOf.apply(user)), orNothing(unreadMail))
                .map(answers -> new Findings(answers.getT1(), answers.getT2(), answers.getT3()))
                .flatMap(found -> found.organiserToAsk()
                        .map(organiser -> orNothing(tierOf.apply(organiser)).map(found::withOrganiserTier))
                        .orElse(Mono.just(found)));
    }

    private <T> Mono<Optional<T>> orNothing(Mono<T> answer) {
        return answer.onErrorComplete(ServiceException.class)
                .timeout(timeout, Mono.empty())
                .singleOptional();
    }

    private <T> Mono<T> ask(Callable<T> question) {
        return Mono.fromCallable(question).subscribeOn(io);
    }
}
