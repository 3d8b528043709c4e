package loginkata.coach.exercise;

import java.util.List;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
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
}
