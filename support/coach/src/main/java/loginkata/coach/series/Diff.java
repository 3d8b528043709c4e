package loginkata.coach.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.TreeMap;
import loginkata.coach.Problem;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.patch.PatchApplier;
import org.eclipse.jgit.revwalk.RevWalk;

/** The changes of a patch, in git's unified format. */
public record Diff(String text) {
    /** File by file, what the diff does to a tree that it fits. */
    public List<FileChange> changesTo(SourceTree before) {
        SourceTree after = applyTo(before, "The diff");
        return parsed().getFiles().stream()
                .map(file -> FileChange.of(file, before, after))
                .toList();
    }

    /** The origin names the diff when it does not fit. */
    public SourceTree applyTo(SourceTree tree, String origin) {
        var touched = new TreeMap<>(tree.files());
        touched.keySet()
                .retainAll(
                        parsed().getFiles().stream().map(DiffEntry::getOldPath).toList());
        var files = new TreeMap<>(tree.files());
        files.keySet().removeAll(touched.keySet());
        try (var repository = new InMemoryRepository(new DfsRepositoryDescription());
                ObjectInserter inserter = repository.newObjectInserter();
                var walk = new RevWalk(repository)) {
            ObjectId before = new GitTrees(inserter).write(touched);
            inserter.flush();
            PatchApplier.Result result =
                    new PatchApplier(repository, walk.parseTree(before), inserter).applyPatch(parsed());
            if (!result.getErrors().isEmpty()) {
                throw Problem.found(origin + " does not apply: "
                        + result.getErrors().get(0) + ". Rebase the series as CONTRIBUTING.md describes.");
            }
            inserter.flush();
            files.putAll(GitTrees.read(repository, result.getTreeId()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new SourceTree(files);
    }

    private org.eclipse.jgit.patch.Patch parsed() {
        byte[] bytes = text.getBytes(UTF_8);
        var parsed = new org.eclipse.jgit.patch.Patch();
        parsed.parse(bytes, 0, bytes.length);
        return parsed;
    }
}
