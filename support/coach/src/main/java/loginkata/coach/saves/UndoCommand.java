package loginkata.coach.saves;

import loginkata.coach.Terminal;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "undo",
        description = {"Go back to the last save.", "What it drops is kept first. mikado.md stays as it is."})
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class UndoCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption workspace;

    @Override
    public void run() {
        new Saves(workspace.require(), Terminal.of(spec)::line).undo();
    }
}
