package loginkata.coach.check;

import java.io.Serializable;
import loginkata.net.race.Races;

/** What became of the learner's code under two requests at once. */
public sealed interface RaceVerdict extends Serializable {
    default boolean failed() {
        return false;
    }

    /** The scenarios do not pass, and that comes first. */
    record None() implements RaceVerdict {}

    record Running() implements RaceVerdict {}

    record Ran(Races.Result result) implements RaceVerdict {
        @Override
        public boolean failed() {
            return !result.races().isEmpty();
        }
    }

    /** The code hung or crashed. {@code what} continues the sentence "Your code ...". */
    record Stopped(String overlap, String what) implements RaceVerdict {
        @Override
        public boolean failed() {
            return true;
        }

        String sentence() {
            return (overlap.isEmpty() ? "Under two requests at once" : "In `" + overlap + "`") + " your code " + what
                    + ".";
        }
    }
}
