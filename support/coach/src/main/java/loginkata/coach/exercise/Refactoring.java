package loginkata.coach.exercise;

import java.util.List;
import java.util.Set;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;
import loginkata.net.rules.Milestone;
import loginkata.net.rules.Milestones;

/** A stretch of the way from the god class to the facade, from a REF to a milestone. Our steps are its solution. */
record Refactoring(String from, String to) implements Task {
    @Override
    public SourceTree startingCode() {
        return Ref.resolve(from);
    }

    @Override
    public SourceTree solvedCode() {
        return Ref.resolve(to);
    }

    @Override
    public List<String> milestones() {
        List<String> all = Milestones.ALL.stream().map(Milestone::id).toList();
        return all.subList(0, all.indexOf(to) + 1);
    }

    @Override
    public List<Goal> goals(Workspace workspace, Set<String> metMilestones) {
        return Milestones.ALL.stream()
                .filter(milestone -> milestones().contains(milestone.id()))
                .map(milestone -> new Goal(metMilestones.contains(milestone.id()), milestone.title()))
                .toList();
    }
}
