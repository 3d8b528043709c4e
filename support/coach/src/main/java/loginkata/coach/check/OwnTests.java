package loginkata.coach.check;

import java.io.Serializable;
import java.util.List;
import loginkata.coach.build.CompileError;

/** What the learner's own JUnit tests say. The scenarios and the rules are not among them. */
public sealed interface OwnTests extends Serializable {

    default boolean failed() {
        return false;
    }

    /** There are none, or the application does not run. */
    record None() implements OwnTests {}

    record Running() implements OwnTests {}

    record NotCompiling(List<CompileError> errors) implements OwnTests {
        @Override
        public boolean failed() {
            return true;
        }
    }

    record Ran(int passed, List<Failure> failures) implements OwnTests {
        @Override
        public boolean failed() {
            return !failures.isEmpty();
        }
    }

    record Failure(String test, String message) implements Serializable {}
}
