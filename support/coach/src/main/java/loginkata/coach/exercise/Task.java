package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import java.util.Set;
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

    List<Goal> goals(Workspace workspace, Set<String> metMilestones);
}
