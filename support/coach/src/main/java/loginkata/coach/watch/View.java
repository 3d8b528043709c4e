package loginkata.coach.watch;

import java.time.Duration;
import java.util.List;
import loginkata.coach.check.Report;

/** How the watch shows itself. */
interface View {
    /** Something has begun that takes a moment. */
    default void busy(String doing) {}

    void verdict(Report report, Duration took);

    /** The last verdict again, now with the learner's own tests. */
    void completed(Report report);

    void hint(List<String> lines);

    /** An answer to a key. */
    void say(String message);

    /** There is no verdict, for this reason. */
    void trouble(String message);

    /** Called whenever there is nothing else to do. */
    default void idle() {}
}
