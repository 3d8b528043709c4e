package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;

/** What one kind of exercise starts with, asks for and ends with. */
interface Task {
    SourceTree startingCode();

    default Map<String, String> startingScenarios() {
        return Skeleton.scenarios();
    }

    default SourceTree solvedCode() {
        return startingCode();
    }

    default Map<String, String> solvedScenarios() {
        return Skeleton.scenarios();
    }

    default List<String> milestones() {
        return List.of();
    }

    /** What it asks for besides milestones. */
    default List<Goal> goals(Workspace workspace, Build application) {
        return List.of();
    }

    /** Ends whatever {@link #goals} keeps running between two checks. */
    default void close() {}
}
