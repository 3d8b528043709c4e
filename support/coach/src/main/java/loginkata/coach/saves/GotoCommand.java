package loginkata.coach.saves;

import loginkata.coach.Terminal;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "goto",
        description = {"Put the workspace at a step or a milestone.", "Your own work is kept first."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class GotoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Parameters(
            paramLabel = "REF",
            description = {
                Ref.HELP,
                "Also solution, for our solution of the exercise, and kept/N, for work that undo or goto kept."
                        + " kept alone lists those copies."
            })
    private String ref;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        var saves = new Saves(workspace, terminal::line);
        if (ref.equals("kept")) {
            saves.listKept();
        } else if (ref.startsWith(Commits.KEPT)) {
            saves.bringBack(ref);
        } else if (ref.equals("solution")) {
            saves.goTo("the solution", Exercise.of(workspace).solution());
            terminal.line(Exercise.SOLUTION + " explains it.");
        } else {
            String place = ref.matches("\\d+") ? "step " + ref : ref;
            saves.goTo(place, Exercise.of(workspace).at(Ref.resolve(ref)));
        }
    }
}
