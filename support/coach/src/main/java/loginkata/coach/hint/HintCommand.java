package loginkata.coach.hint;

import java.io.IOException;
import java.util.concurrent.Callable;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.check.Checker;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "hint", description = "Help on the next milestone, a level deeper each time.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class HintCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        try (var checker = new Checker(workspace)) {
            new Hints(workspace, terminal, Lines.WIDTH).next(checker.verdict()).forEach(terminal::line);
        }
        return 0;
    }
}
