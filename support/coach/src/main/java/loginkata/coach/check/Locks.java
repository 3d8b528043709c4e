package loginkata.coach.check;

import java.util.Optional;
import java.util.regex.Pattern;
import loginkata.coach.series.SourceTree;

/** The one part of the legacy behaviour that no scenario sees. */
final class Locks {
    private static final Pattern LOCKING =
            Pattern.compile("\\bsynchronized\\b|java\\.util\\.concurrent\\.(locks|Semaphore)");

    private Locks() {}

    static Optional<String> warningFor(SourceTree sources) {
        return sources.mainJava().values().stream()
                        .anyMatch(text -> LOCKING.matcher(text).find())
                ? Optional.empty()
                : Optional.of("No lock is left. The scenarios play on one thread and cannot see that two logins of one"
                        + " user at once may now lose a failed attempt or pass the device limit.");
    }
}
