package loginkata.coach.exercise;

import java.util.List;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;

/** Mapping the class. No program can judge a proposal for the cuts, so this one is never called done. */
final class Reading implements Task {
    @Override
    public SourceTree startingCode() {
        return Ref.resolve("legacy");
    }

    @Override
    public List<Goal> goals(Workspace workspace, Build application) {
        return List.of(new Goal(false, "No check ends this one. Compare your map with ours: ./kata goto solution"));
    }
}
