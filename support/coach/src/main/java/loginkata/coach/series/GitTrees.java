package loginkata.coach.series;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Turns text files, by path, into git's trees and back, with no work tree between. */
public final class GitTrees {
    private final ObjectInserter inserter;
    private final Map<String, ObjectId> blobs = new HashMap<>();

    public GitTrees(ObjectInserter inserter) {
        this.inserter = inserter;
    }

    public ObjectId write(Map<String, String> files) throws IOException {
        DirCache index = DirCache.newInCore();
        var builder = index.builder();
        for (var file : files.entrySet()) {
            var entry = new DirCacheEntry(file.getKey());
            entry.setFileMode(FileMode.REGULAR_FILE);
            entry.setObjectId(blobOf(file.getValue()));
            builder.add(entry);
        }
        builder.finish();
        return index.writeTree(inserter);
    }

    public static Map<String, String> read(Repository repository, ObjectId tree) throws IOException {
        var files = new TreeMap<String, String>();
        try (var walk = new TreeWalk(repository)) {
            walk.addTree(tree);
            walk.setRecursive(true);
            while (walk.next()) {
                byte[] bytes = repository.open(walk.getObjectId(0)).getBytes();
                files.put(walk.getPathString(), new String(bytes, UTF_8));
            }
        }
        return files;
    }

    private ObjectId blobOf(String text) throws IOException {
        ObjectId blob = blobs.get(text);
        if (blob == null) {
            blob = inserter.insert(Constants.OBJ_BLOB, text.getBytes(UTF_8));
            blobs.put(text, blob);
        }
        return blob;
    }
}
