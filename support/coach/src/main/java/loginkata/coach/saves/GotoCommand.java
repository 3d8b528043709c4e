package loginkata.coach.saves;

import java.nio.file.Path;
import java.util.Map;
import loginkata.coach.Terminal;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Edition;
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
            saves.bringBack(
                    ref,
                    Edition.isOutdated(workspace)
                            ? (desk, files) -> files
                            : UpgradeCommand.upgrader(workspace, terminal::line)::upgraded);
        } else if (ref.equals("solution")) {
            Map<String, String> solution = Exercise.of(workspace).solution();
            upgradeFirst(workspace, terminal);
            saves.goTo("the solution", solution);
            terminal.line(Exercise.SOLUTION + " explains it.");
        } else {
            SourceTree application = Ref.resolve(ref);
            boolean isFolder = Series.bundled().position(ref).isEmpty();
            Map<String, Given> handedOver = isFolder ? Handover.from(Path.of(ref)) : Map.of();
            upgradeFirst(workspace, terminal);
            saves.goTo(
                    ref.matches("\\d+") ? "step " + ref : ref,
                    Exercise.of(workspace).at(isFolder ? SourceTree.ofSrc(Map.of()) : application),
                    handedOver);
        }
    }

    /** Our steps and {@code support/} need the pom that goes with them. */
    private static void upgradeFirst(Workspace workspace, Terminal terminal) {
        if (Edition.isOutdated(workspace)) {
            UpgradeCommand.upgrader(workspace, terminal::line).upgrade();
            terminal.line("The workspace was made by an older kata, and has been upgraded.");
        }
    }
}
