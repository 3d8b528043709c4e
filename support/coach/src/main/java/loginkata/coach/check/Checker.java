package loginkata.coach.check;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.build.Project;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.exercise.Goal;
import loginkata.coach.exercise.Progress;
import loginkata.coach.series.SourceTree;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import loginkata.coach.workspace.Edition;
import loginkata.coach.workspace.Workspace;
import loginkata.net.Applications;

/**
 * Checks a workspace. While the coach compiles, the worker reads the scenarios; while the worker plays them, the coach
 * applies the rules. Keep one to check again: its JVMs stay warm, but nothing of an earlier verdict is used again.
 */
public final class Checker implements AutoCloseable {
    private final Workspace workspace;
    private final Exercise exercise;
    private final Worker worker;
    private final Javac javac = new Javac();
    private final Tester tester;
    private final RaceRunner races;
    private final ExecutorService background = Executors.newCachedThreadPool();
    private volatile boolean testsAreExpected;
    private Optional<Build> lastCompiled = Optional.empty();

    public Checker(Workspace workspace) {
        this.workspace = workspace;
        exercise = Exercise.of(workspace);
        worker = new Worker(workspace.root());
        races = new RaceRunner(worker, workspace.scenarios().root());
        tester = new Tester(workspace.root());
    }

    /** All that decides whether it is green. The exercise's goals, which can take long, are not judged. */
    public static Report once(Workspace workspace) {
        try (var checker = new Checker(workspace)) {
            checker.expectTests();
            Report verdict = checker.verdict();
            return checker.finish(verdict, () -> verdict.progress().goals());
        }
    }

    /** Starts the tests' worker and the races during the verdict, for whoever will wait for all three. */
    void expectTests() {
        testsAreExpected = true;
    }

    /** The report without the races, the learner's own tests and the exercise's goals, which {@link #withTests} adds. */
    public Report verdict() {
        CompletableFuture<ReadScenarios.Result> reading = meanwhile(() -> {
            races.makeWay();
            return readScenarios();
        });
        CompletableFuture<List<String>> edits =
                meanwhile(() -> workspace.edits().warnings());
        SourceTree sources = workspace.sources();
        Project project = Project.at(workspace.root());
        if (testsAreExpected) {
            background.execute(() -> tester.warmUp(sources, project));
        }
        Build build = javac.compile(sources, project);
        if (build.ok()) {
            lastCompiled = Optional.of(build);
        }

        CompletableFuture<Behaviour> playing = meanwhile(() -> play(build, await(reading)));
        if (testsAreExpected) {
            // Cold scenarios need the second core for the JIT, so the rules run beside the races instead.
            RaceVerdict announced = races.announce(build, await(playing));
            background.execute(() -> races.finish(build, announced));
        }
        Optional<Structure> structure = Structure.of(sources, build);
        Behaviour behaviour = await(playing);

        OwnTests tests =
                runs(behaviour) && Tester.findsTestsIn(sources, project) ? new OwnTests.Running() : new OwnTests.None();
        int scenarios = await(reading).scenarios();
        Progress progress = exercise.progress(workspace.beganWith(sources, scenarios));
        List<String> warnings = Stream.of(
                        Edition.warningFor(workspace).stream(),
                        await(edits).stream(),
                        structure.flatMap(Structure::warning).stream(),
                        Tester.warnings(sources, project).stream())
                .flatMap(some -> some)
                .toList();
        RaceVerdict pending = races.announce(build, behaviour);
        return new Report(sources, build, scenarios, behaviour, structure, tests, warnings, progress, pending);
    }

    /** May run on another thread than the next {@link #verdict}. */
    public Report withTests(Report verdict) {
        return finish(verdict, () -> exercise.goals(workspace, verdict.build()));
    }

    /** Whether the learner's tests may have written files since the last call. */
    public boolean testsHaveRun() {
        return tester.hasRunSinceLastAsked();
    }

    /** Tidies up while nobody waits, so that the next verdict does not have to. */
    public void rest() {
        tester.keepReady();
        if (worker.isWarm()) {
            worker.rest();
        } else {
            var unused = meanwhile(this::readScenarios);
        }
        lastCompiled.ifPresent(javac::getReady);
        System.gc();
    }

    @Override
    public void close() {
        worker.close();
        tester.close();
        exercise.close();
        background.shutdown();
    }

    private Report finish(Report verdict, Supplier<List<Goal>> goals) {
        if (!runs(verdict.behaviour())) {
            return verdict;
        }
        CompletableFuture<RaceVerdict> racing = meanwhile(() -> races.finish(verdict.build(), verdict.races()));
        return verdict.with(tester.test(verdict.sources(), verdict.build()), goals.get())
                .with(await(racing));
    }

    private ReadScenarios.Result readScenarios() {
        try {
            return worker.run(new ReadScenarios(workspace.scenarios().root().toString()));
        } catch (Mishap mishap) {
            throw Problem.usage("Before any of your code ran, the coach's second Java process " + mishap.what()
                    + ". Check that the machine has memory to spare, and try again.");
        }
    }

    private Behaviour play(Build build, ReadScenarios.Result read) {
        if (!build.ok()) {
            return new Behaviour.NotCompiling(build.errors());
        }
        if (!read.mistake().isEmpty()) {
            return unplayable(read.mistake());
        }
        if (!build.classes().containsKey(Applications.ENTRY_CLASS)) {
            return unplayable("The scenarios enter through " + Applications.ENTRY_CLASS
                    + ", which is missing. Bring it back, under that name and in that package.");
        }
        try {
            Behaviour behaviour = worker.run(new PlayScenarios(build));
            return behaviour instanceof Behaviour.Unplayable found ? unplayable(found.mistake()) : behaviour;
        } catch (Mishap mishap) {
            return new Behaviour.Stopped(mishap.step(), mishap.what(), mishap.output());
        }
    }

    private Behaviour unplayable(String mistake) {
        return new Behaviour.Unplayable(mistake.replace(workspace.root() + File.separator, ""));
    }

    static boolean runs(Behaviour behaviour) {
        return behaviour instanceof Behaviour.Same || behaviour instanceof Behaviour.Changed;
    }

    private <T> CompletableFuture<T> meanwhile(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, background);
    }

    private static <T> T await(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
