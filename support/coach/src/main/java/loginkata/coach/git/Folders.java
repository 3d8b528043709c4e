package loginkata.coach.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.Problem;
import org.eclipse.jgit.lib.Constants;

/**
 * Where a repository is.
 *
 * @param work the files that people edit
 * @param own {@code HEAD} and the index
 * @param common the objects, the branches and the settings, which linked worktrees share
 */
public record Folders(Path work, Path own, Path common) {
    private static final String POINTER = "gitdir:";

    /** The repository of exactly this folder, never one above it. */
    public static Folders of(Path work) throws IOException {
        Path own = work.resolve(Constants.DOT_GIT);
        if (Files.isRegularFile(own)) {
            own = work.resolve(pathIn(own).replaceFirst("^" + POINTER + "\\s*", ""));
        }
        if (!Files.exists(own.resolve(Constants.HEAD))) {
            throw Problem.usage("Git's repository should be in " + own + ", and is not, so nothing was changed."
                    + " If a worktree was moved, run `git worktree repair` in its repository. To begin a new history,"
                    + " move " + work.resolve(Constants.DOT_GIT) + " out of the workspace.");
        }
        Path pointer = own.resolve("commondir");
        return new Folders(work, own, Files.exists(pointer) ? own.resolve(pathIn(pointer)) : own);
    }

    public Path index() {
        return own.resolve("index");
    }

    /** Such as {@code refs/heads/main}. Empty while {@code HEAD} is detached. */
    String branch() throws IOException {
        String head = pathIn(own.resolve(Constants.HEAD));
        return head.startsWith("ref:") ? head.substring("ref:".length()).strip() : "";
    }

    private static String pathIn(Path file) throws IOException {
        return RuleFiles.text(Files.readAllBytes(file)).strip();
    }
}
