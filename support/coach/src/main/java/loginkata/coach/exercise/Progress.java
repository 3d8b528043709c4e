package loginkata.coach.exercise;

import java.util.List;
import java.util.Optional;

/**
 * How far a workspace is with its exercise.
 *
 * @param milestones the ids of those that the exercise asks for
 * @param goals what it asks for besides
 * @param firstMove present while the workspace is as it began
 */
public record Progress(String exercise, List<String> milestones, List<Goal> goals, Optional<String> firstMove) {
    public Progress with(List<Goal> judged) {
        return new Progress(exercise, milestones, judged, firstMove);
    }

    public boolean goalsAreMet() {
        return goals.stream().allMatch(Goal::met);
    }
}
