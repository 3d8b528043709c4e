package loginkata.coach.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import loginkata.coach.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Finds the workspace for a command. */
public final class WorkspaceOption {
    public static final String DEFAULT = "workspace";

    @Option(
            names = "-C",
            paramLabel = "DIR",
            description = "The workspace. Default: the one you are in, or ./workspace.")
    private @Nullable Path folder;

    public Workspace require() {
        return find().orElseThrow(
                        () -> Problem.usage(
                                "There is no workspace here or in ./workspace. Make one with `./kata start`, or name yours with -C DIR."));
    }

    /** Empty only when none was asked for. The last resort is the workspace whose launcher was called. */
    public Optional<Workspace> find() {
        if (folder != null) {
            return Optional.of(named(folder));
        }
        return Workspace.around(Path.of(""))
                .or(() -> Workspace.around(Path.of(DEFAULT)))
                .or(() -> NewFolder.runningJar().flatMap(Workspace::around));
    }

    private static Workspace named(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw Problem.usage("There is no folder " + folder + ". Check the name after -C.");
        }
        return Workspace.around(folder)
                .orElseThrow(() -> Problem.usage(folder + " is not a workspace: it has no " + Workspace.MARKER
                        + ". Make one with `./kata start`."));
    }
}
