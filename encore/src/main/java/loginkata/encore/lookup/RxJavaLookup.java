package loginkata.encore.lookup;

import io.reactivex.rxjava3.core.Maybe;
import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.core.Single;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import loginkata.platform.Platform;
import loginkata.platform.Profile;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Customer;
import loginkata.shop.customer.CustomerLookup;
import loginkata.shop.customer.Fallbacks;
import loginkata.shop.customer.Findings;

/** Asks the three services at once, with RxJava. Read it beside {@link ReactorLookup}. */
public final class RxJavaLookup implements CustomerLookup {
    private final Platform platform;
    private final Fallbacks fallbacks;
    private final Scheduler io;
    private final Duration timeout;

    /** A lookup that takes longer than the timeout counts as failed. */
    public RxJavaLookup(Platform platform, Scheduler io, Duration timeout) {
        this.platform = platform;
        this.fallbacks = new Fallbacks(platform.audit());
        this.io = io;
        this.timeout = timeout;
    }

    @Override
    public Customer lookUp(UserId user) {
        Questions questions = Questions.ofCurrentRequest(platform);
        Single<Findings> findings = gather(
                user,
                ask(questions.profileOf(user)),
                id -> ask(questions.tierOf(id)),
                ask(questions.unreadMailOf(user)));
        // The effects come after the wait, on the caller's thread, and so keep their order.
        return fallbacks.complete(user, findings.blockingGet());
    }

    Single<Findings> gather(
            UserId user,
            Single<Profile> profile,
            Function<UserId, Single<Integer>> tierOf,
            Single<Integer> unreadMail) {
        return Single.zip(orNothing(profile), orNothing(tierOf.apply(user)), orNothing(unreadMail), Findings::new)
                .flatMap(found -> found.organiserToAsk()
                        .map(organiser -> orNothing(tierOf.apply(organiser)).map(found::withOrganiserTier))
                        .orElse(Single.just(found)));
    }

    private <T> Single<Optional<T>> orNothing(Single<T> answer) {
        return answer.onErrorComplete(ServiceException.class::isInstance)
                .timeout(timeout.toMillis(), TimeUnit.MILLISECONDS, Maybe.empty())
                .map(Optional::of)
                .defaultIfEmpty(Optional.empty());
    }

    /** Not {@code fromCallable}, which hands a failure that comes after the timeout to the uncaught-error handler. */
    private <T> Single<T> ask(Callable<T> question) {
        return Single.<T>create(answer -> {
                    try {
                        answer.onSuccess(question.call());
                    } catch (ServiceException e) {
                        answer.tryOnError(e);
                    }
                })
                .subscribeOn(io);
    }
}
