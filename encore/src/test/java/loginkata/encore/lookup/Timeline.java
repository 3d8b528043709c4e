package loginkata.encore.lookup;

import static org.junit.jupiter.api.Named.named;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import loginkata.platform.Profile;
import loginkata.platform.ServiceException;
import loginkata.shop.core.UserId;
import loginkata.shop.customer.Findings;
import org.junit.jupiter.api.Named;

/** A case for virtual time: when each service answers, how many milliseconds the login waits, and what it finds. */
record Timeline(
        Answer<Profile> profile,
        Answer<Integer> ownTier,
        Answer<Integer> organiserTier,
        Answer<Integer> unreadMail,
        int waits,
        Findings finds) {
    static final UserId USER = new UserId("kit");
    static final Duration TIMEOUT = Duration.ofMillis(500);

    private static final Profile SINGLE = new Profile("Kit", "en", "GB", 0, null);
    private static final Profile FAMILY = new Profile("Kit", "en", "GB", 0, "dana");

    /** Without a value, the service fails at that time. */
    record Answer<T>(int millis, T value) {
        T get() {
            return Optional.ofNullable(value).orElseThrow(() -> new ServiceException("down"));
        }
    }

    static List<Named<Timeline>> all() {
        return List.of(
                named(
                        "the login waits for the slowest, not for the sum",
                        new Timeline(at(100, SINGLE), at(140, 1), at(140, 2), at(60, 3), 140, found(SINGLE, 1, 3))),
                named(
                        "a family's organiser is asked about afterwards",
                        new Timeline(at(100, FAMILY), at(140, 1), at(140, 2), at(60, 3), 280, found(FAMILY, 2, 3))),
                named(
                        "an early failure cancels no other lookup",
                        new Timeline(
                                at(100, SINGLE), at(140, 1), at(140, 2), at(60, null), 140, found(SINGLE, 1, null))),
                named(
                        "without the user's own tier, the organiser's is not asked for",
                        new Timeline(
                                at(100, FAMILY), at(140, null), at(140, 2), at(60, 3), 140, found(FAMILY, null, 3))),
                named(
                        "an answer after the timeout counts as none",
                        new Timeline(at(501, SINGLE), at(499, 1), at(140, 2), at(60, 3), 500, found(null, 1, 3))),
                named(
                        "the organiser's lookup has a timeout of its own",
                        new Timeline(at(100, FAMILY), at(140, 1), at(501, 2), at(60, 3), 640, found(FAMILY, null, 3))));
    }

    Answer<Integer> tierOf(UserId user) {
        return user.equals(USER) ? ownTier : organiserTier;
    }

    private static <T> Answer<T> at(int millis, T value) {
        return new Answer<>(millis, value);
    }

    private static Findings found(Profile profile, Integer tier, Integer unreadMail) {
        return new Findings(Optional.ofNullable(profile), Optional.ofNullable(tier), Optional.ofNullable(unreadMail));
    }
}
