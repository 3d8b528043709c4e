package loginkata.coach.exercise;

import java.util.List;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Workspace;
import loginkata.net.rules.Design;

/** From the facade to no god class at all, which is one step further than our series goes. */
record Retirement(Pages pages) implements Task {
    private static final Task MOVING_THE_CALLERS = new Refactoring("facade", "callers");

    @Override
    public SourceTree startingCode() {
        return MOVING_THE_CALLERS.startingCode();
    }

    @Override
    public SourceTree solvedCode() {
        return pages.solve(MOVING_THE_CALLERS.solvedCode());
    }

    @Override
    public List<String> milestones() {
        return MOVING_THE_CALLERS.milestones();
    }

    @Override
    public List<Goal> goals(Workspace workspace, Build application) {
        boolean gone = Design.of(application.classes().values()).godClasses().isEmpty();
        return List.of(new Goal(gone, "The facade is deleted, not just renamed"));
    }
}
