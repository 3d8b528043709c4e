package loginkata.coach.testrun;

import java.io.Serializable;
import java.util.List;

/** How a run of the tests ended. A hang or an exit is a failure of the test that was running. */
public record TestRun(int passed, List<Failure> failures) implements Serializable {
    /** The message continues a sentence that begins with the test's name. */
    public record Failure(String test, String message) implements Serializable {}

    public boolean green() {
        return failures.isEmpty();
    }

    static TestRun failed(String test, String message) {
        return new TestRun(0, List.of(new Failure(test, message)));
    }
}
