package loginkata.coach.watch;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import loginkata.coach.check.Report;

/** How the watch shows itself. */
interface View {
    /** Something has begun that takes a moment. */
    default void busy(String doing) {}

    void verdict(Report report, Duration took);

    /** The last verdict again, now with the learner's own tests. */
    void completed(Report report);

    /** The function words the same hint for a later report, and gives no lines once it no longer holds. */
    void hint(List<String> lines, Function<Report, List<String>> later);

    /** What the Mikado graph says now; empty for nothing. */
    void leaf(String sentence);

    /** An answer to a key. */
    void say(String message);

    /** There is no verdict, for this reason. */
    void trouble(String message);

    /** Called whenever there is nothing else to do. */
    default void idle() {}
}
