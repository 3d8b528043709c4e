package loginkata.coach.exercise;

import java.util.Map;
import java.util.concurrent.CancellationException;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.build.Project;
import loginkata.coach.testrun.TestRun;
import loginkata.coach.testrun.Trials;
import loginkata.coach.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Where the learner's JUnit tests are tried: a folder and a JVM, made when first needed and kept for the next check. */
final class Bench implements AutoCloseable {
    /** A JVM that mocks the classes of one variant after another grows each time. */
    private static final int RUNS_TO_A_JVM = 100;

    private record Place(Project project, Scratch scratch, Trials trials) {}

    private @Nullable Javac javac;
    private @Nullable JUnitSuite latest;
    private @Nullable Place place;
    private int runs;
    private boolean closed;

    /** The tests that are in the workspace now, compiled against this application. */
    JUnitSuite testsOf(Workspace workspace, Build application) {
        var input = JUnitSuite.Input.of(workspace, application);
        if (javac == null) {
            javac = new Javac();
        }
        if (latest == null || !latest.isFor(input)) {
            latest = new JUnitSuite(input, javac, this);
        }
        return latest;
    }

    TestRun run(JUnitSuite.Input input, Build application, Map<String, byte[]> tests) {
        return prepare(input).run(input.sources(), application, tests, true);
    }

    /** May be called while tests run. */
    @Override
    public synchronized void close() {
        closed = true;
        clear();
    }

    private synchronized Trials prepare(JUnitSuite.Input input) {
        if (closed) {
            throw new CancellationException();
        }
        Project project = input.application().project();
        if (place == null || !place.project().equals(project) || ++runs % RUNS_TO_A_JVM == 0) {
            clear();
            var scratch = new Scratch();
            place = new Place(project, scratch, new Trials(project, scratch.folder()));
        }
        place.scratch().fill(input.files());
        return place.trials();
    }

    private void clear() {
        if (place != null) {
            place.trials().close();
            place.scratch().close();
            place = null;
        }
    }
}
