package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.strength.Coverage;
import loginkata.coach.strength.Trap;
import loginkata.coach.strength.Traps;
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

    private final Pages pages;
    private @Nullable Traps traps;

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
        SourceTree legacy = startingCode();
        var untouched = new Goal(
                workspace.sources().mainJava().equals(legacy.mainJava()), "The code in src/main is as you found it");
        var javac = new Javac();
        if (traps == null) {
            traps = new Traps(javac);
        }
        try (var stage = new Stage()) {
            List<Scenario> scenarios = workspace.scenarios().scenarios();
            return List.of(
                    untouched,
                    branches(Coverage.of(javac, legacy, stage, scenarios)),
                    caught(traps.all(), traps.missedBy(stage, scenarios)));
        } catch (ScenarioException mistake) {
            return List.of(untouched, new Goal(false, "Every scenario can be played"));
        }
    }

    private static Goal branches(Coverage coverage) {
        String score = "Branches taken: " + coverage.percent() + "%, goal " + BRANCH_PERCENT + "%";
        String next = coverage.gaps().stream()
                .filter(gap -> gap.file().equals("LoginManager.java"))
                .findFirst()
                .or(() -> coverage.gaps().stream().findFirst())
                .map(gap -> "\n" + gap)
                .orElse("");
        return new Goal(coverage.percent() >= BRANCH_PERCENT, score + next);
    }

    private static Goal caught(List<Trap> all, List<Trap> missed) {
        int caught = all.size() - missed.size();
        int goal = all.size() * TRAP_PERCENT / 100;
        String score = "Traps caught: " + caught + " of " + all.size() + ", goal " + goal;
        return new Goal(
                caught >= goal,
                missed.isEmpty()
                        ? score
                        : score + "\nNothing would notice this edit: "
                                + missed.get(0).title());
    }
}
