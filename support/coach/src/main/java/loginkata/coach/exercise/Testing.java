package loginkata.coach.exercise;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Writing JUnit tests with a library. They are scored on our copies of the code, with faults planted in them. */
final class Testing implements Task {
    private static final String HARMLESS = "Harmless changes pass";

    private final Pages pages;
    private final Lesson lesson;
    private final Bench bench = new Bench();
    private @Nullable Trial trial;

    Testing(Pages pages, Lesson lesson) {
        this.pages = pages;
        this.lesson = lesson;
    }

    /** Without the unit tests that our steps have added, which would give answers away. */
    @Override
    public SourceTree startingCode() {
        SourceTree code = Ref.resolve(lesson.from());
        var ours = new TreeMap<>(code.testJava());
        ours.keySet().removeAll(Ref.resolve("legacy").testJava().keySet());
        var files = new TreeMap<>(code.files());
        files.keySet().removeAll(ours.keySet());
        return new SourceTree(files);
    }

    @Override
    public SourceTree solvedCode() {
        var files = new TreeMap<>(startingCode().files());
        files.putAll(pages.solutionFiles());
        return new SourceTree(files);
    }

    @Override
    public synchronized List<Goal> goals(Workspace workspace, Build application) {
        if (trial == null) {
            trial = Planter.trial(new Javac(), startingCode(), pages.planted());
        }
        JUnitSuite tests = bench.testsOf(
                workspace, application.withClasses(trial.asItIs().build().classes()));
        SourceTree sources = tests.sources();
        // A trial takes seconds, and the next save should not wait for one that is out of date.
        Ruling ruling =
                trial.of(variant -> workspace.sources().equals(sources) ? tests.failureOn(variant) : Optional.empty());
        if (!workspace.sources().equals(sources)) {
            return List.of(new Goal(false, "Your files changed while they were being judged. Check again."));
        }
        return Stream.concat(
                        Stream.of(Scores.untouched(startingCode(), sources), lesson.means(tests.classes())),
                        score(trial, ruling).stream())
                .toList();
    }

    @Override
    public void close() {
        bench.close();
    }

    private static List<Goal> score(Trial trial, Ruling ruling) {
        if (ruling instanceof Ruling.Scored score) {
            List<Variant> missed = score.missed();
            return List.of(
                    missed.isEmpty()
                            ? new Goal(true, caught(trial.faults().size(), trial))
                            : Scores.open(
                                    caught(trial.faults().size() - missed.size(), trial),
                                    Scores.slipsThrough(missed.get(0))),
                    Scores.harmless(trial, score.alarms()));
        }
        List<String> why = Stream.concat(
                        Scores.wrapped("First you need tests that pass on the code as you found it. They run in a"
                                        + " temporary folder, where they cannot read src/main.")
                                .stream(),
                        Scores.quoted(((Ruling.Failing) ruling).failure()))
                .toList();
        return List.of(Scores.open(caught(0, trial), why), new Goal(false, HARMLESS));
    }

    private static String caught(int faults, Trial trial) {
        return "Planted faults caught: " + faults + " of " + trial.faults().size();
    }
}
