package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.strength.Coverage;
import loginkata.coach.strength.Coverage.Fork;
import loginkata.coach.strength.Trap;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioException;
import org.jspecify.annotations.Nullable;

/** Writing the net. The scenarios are scored on our copy of the legacy code, so deleting code earns nothing. */
final class Pinning implements Task {
    private static final int BRANCH_PERCENT = 85;
    private static final int TRAP_PERCENT = 50;
    private static final Goal UNPLAYABLE = new Goal(false, "Every scenario can be played");

    private final Pages pages;
    private @Nullable Court court;

    /** What is costly to make, and the same for every check. */
    private record Court(Javac javac, Trial trial, ScenarioSuite suite) {}

    Pinning(Pages pages) {
        this.pages = pages;
    }

    @Override
    public SourceTree startingCode() {
        return Ref.resolve("legacy");
    }

    @Override
    public Map<String, String> startingScenarios() {
        return Transcripts.approve(startingCode(), pages.scenarios());
    }

    @Override
    public synchronized List<Goal> goals(Workspace workspace, Build application) {
        Goal untouched = Scores.untouched(startingCode(), workspace.sources());
        if (court == null) {
            court = court();
        }
        try (var stage = new Stage()) {
            List<Scenario> scenarios = workspace.scenarios().scenarios();
            Coverage coverage = Coverage.of(court.javac(), startingCode(), stage, scenarios);
            Trial trial = court.trial();
            if (!(trial.of(court.suite().of(scenarios, stage)) instanceof Ruling.Scored score)) {
                return List.of(untouched, UNPLAYABLE);
            }
            int caught = trial.faults().size() - score.missed().size();
            int progress = coverage.covered() + caught;
            return List.of(
                    untouched,
                    branches(coverage, progress),
                    traps(caught, score.missed(), progress),
                    Scores.harmless(trial, score.alarms()));
        } catch (ScenarioException mistake) {
            return List.of(untouched, UNPLAYABLE);
        }
    }

    private Court court() {
        var javac = new Javac();
        var planter = new Planter(javac, startingCode());
        List<Variant> traps = Trap.bundled().stream()
                .map(trap -> planter.plant(trap.title(), Scores.wrapped(trap.breaks()), trap.patch()::applyTo))
                .toList();
        // The steps after these change the locks on purpose, which a scenario with an overlap may see.
        List<Variant> harmless = Stream.of("decrypt", "client-data")
                .map(id -> planter.plant("Our steps up to the milestone " + id, List.of(), code -> Ref.resolve(id)))
                .toList();
        return new Court(javac, new Trial(planter.asItIs(), traps, harmless), new ScenarioSuite(planter.asItIs()));
    }

    /** A line that some scenario reaches is one small change away, so it is named before one that none does. */
    private static Goal branches(Coverage coverage, int progress) {
        List<Fork> reached =
                coverage.gaps().stream().filter(gap -> gap.covered() > 0).toList();
        List<Fork> gaps = reached.isEmpty() ? coverage.gaps() : reached;
        return Scores.goal(
                coverage.percent() >= BRANCH_PERCENT,
                "Branches taken: " + coverage.percent() + "%, goal " + BRANCH_PERCENT + "%",
                gaps.isEmpty() ? List.of() : List.of(inTurn(gaps, progress).toString()));
    }

    private static Goal traps(int caught, List<Variant> missed, int progress) {
        int all = caught + missed.size();
        int goal = all * TRAP_PERCENT / 100;
        return Scores.goal(
                caught >= goal,
                "Traps caught: " + caught + " of " + all + ", goal " + goal,
                missed.isEmpty() ? List.of() : Scores.slipsThrough(inTurn(missed, progress)));
    }

    /** Nobody needs them all, so a hard one must not stay on the screen while the learner gets on elsewhere. */
    private static <T> T inTurn(List<T> open, int progress) {
        return open.get(progress % open.size());
    }
}
