package loginkata.coach.saves;

import java.util.function.Consumer;
import loginkata.coach.Launcher;
import loginkata.coach.Terminal;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.workspace.ClassArchive;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "upgrade",
        description = {
            "Give an older workspace this kata's jar, launchers, pom and support/.",
            "Run it with the new kata. Your work and your edits to the pom stay."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class UpgradeCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        boolean upgraded = upgrader(workspace, terminal::line).upgrade();
        ClassArchive.provide(
                workspace,
                Exercise.named(Exercise.DEFAULT).start(),
                spec.commandLine().getErr()::println);
        terminal.line(Launcher.asTyped(
                upgraded
                        ? "The workspace is upgraded. Restart `./kata watch`, and reload the Maven project in your IDE."
                        : "The workspace already has all that this kata has. To take a newer kata, run its upgrade."));
    }

    static Upgrader upgrader(Workspace workspace, Consumer<String> say) {
        return new Upgrader(
                new Desks(workspace.root(), System.getenv(), say),
                workspace,
                Exercise.of(workspace).start());
    }
}
