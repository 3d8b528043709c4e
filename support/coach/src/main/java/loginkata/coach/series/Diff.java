package loginkata.coach.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import loginkata.coach.Problem;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.patch.PatchApplier;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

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
            ObjectId before = writeTree(inserter, touched);
            inserter.flush();
            PatchApplier.Result result =
                    new PatchApplier(repository, walk.parseTree(before), inserter).applyPatch(parsed());
            if (!result.getErrors().isEmpty()) {
                throw Problem.found(origin + " does not apply: "
                        + result.getErrors().get(0) + ". Rebase the series as docs/steps.md describes.");
            }
            inserter.flush();
            files.putAll(readTree(repository, result.getTreeId()));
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

    static ObjectId writeTree(ObjectInserter inserter, Map<String, String> files) throws IOException {
        DirCache index = DirCache.newInCore();
        var builder = index.builder();
        for (var file : files.entrySet()) {
            var entry = new DirCacheEntry(file.getKey());
            entry.setFileMode(FileMode.REGULAR_FILE);
            entry.setObjectId(
                    inserter.insert(Constants.OBJ_BLOB, file.getValue().getBytes(UTF_8)));
            builder.add(entry);
        }
        builder.finish();
        return index.writeTree(inserter);
    }

    private static Map<String, String> readTree(Repository repository, ObjectId tree) throws IOException {
        var files = new TreeMap<String, String>();
        try (var walk = new TreeWalk(repository)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                files.put(
                        walk.getPathString(),
                        new String(repository.open(walk.getObjectId(0)).getBytes(), UTF_8));
            }
        }
        return files;
    }
}
