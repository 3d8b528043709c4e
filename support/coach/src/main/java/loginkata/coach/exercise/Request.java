package loginkata.coach.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import loginkata.coach.build.Build;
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
    private @Nullable SortedMap<String, String> wanted;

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
    public List<Goal> goals(Workspace workspace, Build application) {
        var goals = new ArrayList<>(List.of(transcripts(workspace)));
        goals.addAll(technique.goals(Shape.of(startingCode()), Shape.of(workspace.sources())));
        return goals;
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
