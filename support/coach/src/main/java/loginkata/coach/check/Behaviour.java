package loginkata.coach.check;

import java.io.Serializable;
import java.util.List;
import loginkata.coach.build.CompileError;
import loginkata.net.Difference;

/** What the scenarios say about the learner's code. */
public sealed interface Behaviour extends Serializable {

    /** Empty unless the behaviour has {@link Changed}. */
    default List<Difference> differences() {
        return List.of();
    }

    record Same() implements Behaviour {}

    /**
     * Some transcripts are not as approved.
     *
     * @param changes the shortest first, and new scenarios last
     * @param leak the first of them is as approved when it is played alone
     * @param leakingFields the static fields that outlive a start of the application, if there is a leak
     */
    record Changed(List<Change> changes, boolean leak, List<String> leakingFields) implements Behaviour {
        @Override
        public List<Difference> differences() {
            return changes.stream().map(Change::difference).toList();
        }
    }

    record NotCompiling(List<CompileError> errors) implements Behaviour {}

    /** The code hung or crashed. {@code what} continues the sentence "Your code ...". */
    record Stopped(String scenario, String what, String output) implements Behaviour {}

    /** A scenario file has a mistake, or the application cannot be found. */
    record Unplayable(String mistake) implements Behaviour {}

    /** One scenario's two transcripts, and the start of what the code printed meanwhile. */
    record Change(String scenario, String approved, String received, String output) implements Serializable {
        public boolean isNew() {
            return approved.isEmpty();
        }

        public Difference difference() {
            return new Difference(scenario, approved, received);
        }
    }
}
