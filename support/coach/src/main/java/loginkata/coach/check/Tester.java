package loginkata.coach.check;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;

/** Runs the learner's own tests, with a compiler and a worker of its own, so that no verdict ever waits for them. */
public final class Tester implements AutoCloseable {
    /** A JVM that mocks the classes of one save after another grows by about a megabyte each time. */
    private static final int RUNS_TO_A_WORKER = 20;

    private final AtomicInteger runs = new AtomicInteger();
    private final Javac javac = new Javac();
    private final Worker worker;

    public Tester(Path folder) {
        worker = new Worker(folder);
    }

    static boolean findsTestsIn(SourceTree sources) {
        return testsMention("org.junit", sources);
    }

    void warmUp(SourceTree sources) {
        try {
            if (findsTestsIn(sources)) {
                worker.run(new WarmUpTests(testsMention("org.mockito", sources)));
            }
        } catch (Mishap mishap) {
            // The tests will meet it again, and report it.
        }
    }

    public OwnTests test(SourceTree sources, Build application) {
        Build build = javac.compileTests(sources, application);
        if (!build.ok()) {
            return new OwnTests.NotCompiling(build.errors());
        }
        if (!findsTestsIn(sources)) {
            return new OwnTests.None();
        }
        List<String> classNames = build.classes().keySet().stream()
                .filter(name -> !application.classes().containsKey(name) && !name.contains("$"))
                .toList();
        try {
            return worker.run(new RunTests(build, classNames));
        } catch (Mishap mishap) {
            String test = mishap.step().isEmpty() ? "JUnit" : mishap.step();
            return new OwnTests.Ran(0, List.of(new OwnTests.Failure(test, mishap.what())));
        } finally {
            if (runs.incrementAndGet() % RUNS_TO_A_WORKER == 0) {
                worker.replace();
            } else {
                worker.rest();
            }
        }
    }

    @Override
    public void close() {
        worker.close();
    }

    private static boolean testsMention(String library, SourceTree sources) {
        return sources.testJava().values().stream().anyMatch(text -> text.contains(library));
    }
}
