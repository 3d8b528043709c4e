package loginkata.coach.check;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.build.Maven;
import loginkata.coach.build.Project;
import loginkata.coach.series.SourceTree;
import loginkata.coach.testrun.ByMaven;
import loginkata.coach.testrun.FreshJvm;
import loginkata.coach.testrun.Surefire;
import loginkata.coach.testrun.TestRun;
import org.jspecify.annotations.Nullable;

/** Runs the learner's own tests, with a compiler and a JVM of its own, so that no verdict ever waits for them. */
public final class Tester implements AutoCloseable {
    private final Path folder;
    private final Javac javac = new Javac();
    private final Set<FreshJvm> started = new HashSet<>();
    private final AtomicInteger running = new AtomicInteger();
    private final AtomicBoolean hasRun = new AtomicBoolean();
    private @Nullable FreshJvm ready;
    private boolean keepingReady;
    private boolean closed;

    public Tester(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** The two classes that only extend the net have no annotation, and every other test needs one. */
    static boolean findsTestsIn(SourceTree sources, Project project) {
        return !project.plain() || sources.testJava().values().stream().anyMatch(text -> text.contains("@"));
    }

    static List<String> warnings(SourceTree sources, Project project) {
        if (!project.plain()) {
            return maven(project).isPresent()
                    ? List.of()
                    : List.of("Only Maven can follow all of your build settings, so `mvn test` may disagree. To let the"
                            + " coach ask it, " + Maven.INSTALL);
        }
        return Surefire.passedOver(sources).stream()
                .limit(1)
                .map(name -> "The tests in " + name + " do not run, here or in Maven. Give the class a name"
                        + " that ends in Test.")
                .toList();
    }

    /** Starts the JVM of the next run. */
    synchronized void warmUp(SourceTree sources, Project project) {
        if (closed || !findsTestsIn(sources, project) || maven(project).isPresent()) {
            return;
        }
        if (ready != null && !ready.suits(sources, project)) {
            end(ready);
            ready = null;
        }
        if (ready == null) {
            ready = start(sources, project);
        }
    }

    /** From now on, each run starts the JVM of the next. */
    synchronized void keepReady() {
        keepingReady = true;
    }

    public OwnTests test(SourceTree sources, Build application) {
        Project project = application.project();
        Optional<Maven> maven = maven(project);
        if (maven.isPresent()) {
            return run(() -> ByMaven.test(maven.get()));
        }
        warmUp(sources, project);
        Build build = javac.compileTests(sources, application);
        if (!build.ok()) {
            return new OwnTests.NotCompiling(build.errors());
        }
        if (!findsTestsIn(sources, project)) {
            return new OwnTests.None();
        }
        Map<String, byte[]> tests = new TreeMap<>(build.classes());
        // The arrays are the same objects, unless a test class hides one of the application.
        tests.entrySet().removeAll(application.classes().entrySet());
        FreshJvm jvm = take(sources, project);
        try {
            return run(() -> jvm.run(sources, application, tests));
        } finally {
            finished(jvm, sources, project);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        List.copyOf(started).forEach(this::end);
    }

    boolean hasRunSinceLastAsked() {
        boolean isRunning = running.get() > 0;
        return hasRun.getAndSet(false) || isRunning;
    }

    private OwnTests run(Supplier<TestRun> tests) {
        running.incrementAndGet();
        try {
            return ownTests(tests.get());
        } finally {
            hasRun.set(true);
            running.decrementAndGet();
        }
    }

    private synchronized FreshJvm take(SourceTree sources, Project project) {
        warmUp(sources, project);
        FreshJvm jvm = ready;
        ready = null;
        if (closed || jvm == null) {
            throw new CancellationException();
        }
        return jvm;
    }

    private synchronized void finished(FreshJvm jvm, SourceTree sources, Project project) {
        end(jvm);
        if (keepingReady) {
            warmUp(sources, project);
        }
    }

    private FreshJvm start(SourceTree sources, Project project) {
        var jvm = new FreshJvm(sources, project, folder);
        started.add(jvm);
        return jvm;
    }

    private void end(FreshJvm jvm) {
        started.remove(jvm);
        jvm.close();
    }

    /** Present if the tests are to be left to it. */
    private static Optional<Maven> maven(Project project) {
        return project.plain() ? Optional.empty() : project.root().flatMap(Maven::in);
    }

    private static OwnTests ownTests(TestRun run) {
        return new OwnTests.Ran(
                run.passed(),
                run.failures().stream()
                        .map(failure -> new OwnTests.Failure(failure.test(), failure.message()))
                        .toList());
    }
}
