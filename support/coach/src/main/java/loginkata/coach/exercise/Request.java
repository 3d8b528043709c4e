package loginkata.coach.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;
import loginkata.net.Difference;
import org.jspecify.annotations.Nullable;

/** Changing behaviour on purpose. The approved transcripts must end as our solution's do, by whatever code. */
final class Request implements Task {
    private static final int SHOWN_LINES = 4;

    private final Pages pages;
    private final Technique technique;
    private final Bench bench = new Bench();
    private @Nullable SortedMap<String, String> wanted;
    private volatile @Nullable EdgeCases edgeCases;

    Request(Pages pages, Technique technique) {
        this.pages = pages;
        this.technique = technique;
    }

    @Override
    public SourceTree startingCode() {
        return Ref.resolve("legacy");
    }

    @Override
    public Map<String, String> startingScenarios() {
        Map<String, String> files = Skeleton.scenarios();
        files.putAll(Transcripts.approve(startingCode(), pages.scenarios()));
        return files;
    }

    @Override
    public SourceTree solvedCode() {
        return pages.solve(startingCode());
    }

    @Override
    public synchronized Map<String, String> solvedScenarios() {
        if (wanted == null) {
            Map<String, String> files = Skeleton.scenarios();
            files.putAll(pages.scenarios());
            wanted = Transcripts.approve(solvedCode(), files);
        }
        return wanted;
    }

    @Override
    public synchronized List<Goal> goals(Workspace workspace, Build application) {
        Goal transcripts = transcripts(workspace);
        var goals = new ArrayList<>(List.of(transcripts));
        goals.add(transcripts.met() ? edgeCases(workspace).goal(application) : new Goal(false, EdgeCases.GOAL));
        Shape before = Shape.of(startingCode());
        Shape after = Shape.of(workspace.sources());
        goals.addAll(technique.goals(before, after));
        if (technique.asksForATest()) {
            goals.add(tested(Technique.newLogic(before, after), workspace, application));
        }
        return goals;
    }

    @Override
    public void close() {
        bench.close();
        EdgeCases started = edgeCases;
        if (started != null) {
            started.close();
        }
    }

    private EdgeCases edgeCases(Workspace workspace) {
        EdgeCases cases = edgeCases;
        if (cases == null) {
            Build solution = new Planter(new Javac(), solvedCode()).asItIs().build();
            cases = new EdgeCases(pages.edgeCases(), solution, workspace.root());
            edgeCases = cases;
        }
        return cases;
    }

    private Goal tested(List<Shape.Method> logic, Workspace workspace, Build application) {
        String goal = "A test of yours fails when we empty the new logic";
        if (logic.isEmpty()) {
            return new Goal(false, goal);
        }
        var trial = new Trial(
                new Variant("Your code", List.of(), () -> application),
                logic.stream().map(method -> Hollow.out(method, application)).toList(),
                List.of());
        if (!(trial.of(bench.testsOf(workspace, application)) instanceof Ruling.Scored score)) {
            return new Goal(false, goal);
        }
        return score.missed().isEmpty()
                ? new Goal(true, goal)
                : Scores.open(goal, Scores.slipsThrough(score.missed().get(0)));
    }

    private Goal transcripts(Workspace workspace) {
        String goal = "The approved transcripts show the change that was asked for, and no other";
        return Transcripts.differences(workspace, solvedScenarios()).stream()
                .min(Difference.SHORTEST_FIRST)
                .map(first -> new Goal(false, goal + "\n" + describe(first)))
                .orElse(new Goal(true, goal));
    }

    private static String describe(Difference difference) {
        List<String> lines = difference.lines().stream()
                .filter(line -> !line.startsWith(" "))
                .limit(SHOWN_LINES)
                .toList();
        return difference.scenario() + " (- approved, + wanted)\n" + String.join("\n", lines);
    }
}
