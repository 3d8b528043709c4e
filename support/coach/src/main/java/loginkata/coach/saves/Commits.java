package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.saves.Snapshot.Blob;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;

/** The saves and the kept copies, written without the porcelain that would run hooks or ask for a signature. */
final class Commits {
    static final String KEPT = "kept/";

    private final Repository repository;

    Commits(Repository repository) {
        this.repository = repository;
    }

    Optional<RevCommit> lastSave() throws IOException {
        ObjectId head = repository.resolve(Constants.HEAD);
        return head == null ? Optional.empty() : Optional.of(repository.parseCommit(head));
    }

    /** No files before the first save. */
    Snapshot saved() throws IOException {
        Optional<RevCommit> last = lastSave();
        return last.isEmpty() ? new Snapshot(new TreeMap<>()) : filesOf(last.get());
    }

    Snapshot staged() throws IOException {
        return Snapshot.of(repository.readDirCache());
    }

    Snapshot filesOf(RevCommit commit) throws IOException {
        try (ObjectReader reader = repository.newObjectReader()) {
            return Snapshot.of(DirCache.read(reader, commit.getTree()));
        }
    }

    Snapshot store(Map<String, String> texts) throws IOException {
        var files = new TreeMap<String, Blob>();
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            for (Map.Entry<String, String> text : texts.entrySet()) {
                ObjectId id =
                        inserter.insert(Constants.OBJ_BLOB, text.getValue().getBytes(UTF_8));
                files.put(text.getKey(), new Blob(FileMode.REGULAR_FILE, id));
            }
            inserter.flush();
        }
        return new Snapshot(files);
    }

    void save(Snapshot files, String message) throws IOException {
        point(Constants.HEAD, commit(files, message, head()), message);
    }

    void stage(Snapshot files) throws IOException {
        DirCache index = repository.lockDirCache();
        try {
            files.writeTo(index);
            index.write();
            if (!index.commit()) {
                throw new IOException("git's index cannot be replaced");
            }
        } finally {
            index.unlock();
        }
    }

    /** Puts the files on a new branch and returns its name. What only git's index holds is the commit before. */
    String keep(Snapshot files, String message) throws IOException {
        Snapshot staged = staged();
        List<ObjectId> parents = staged.equals(files) || staged.equals(saved())
                ? head()
                : List.of(commit(staged, "Staged with git add", head()));
        SortedMap<Integer, RevCommit> kept = kept();
        String name = KEPT + (kept.isEmpty() ? 1 : kept.lastKey() + 1);
        point(Constants.R_HEADS + name, commit(files, message, parents), message);
        return name;
    }

    SortedMap<Integer, RevCommit> kept() throws IOException {
        var kept = new TreeMap<Integer, RevCommit>();
        for (Ref branch : repository.getRefDatabase().getRefsByPrefix(Constants.R_HEADS + KEPT)) {
            String number = branch.getName().substring((Constants.R_HEADS + KEPT).length());
            if (number.matches("\\d{1,9}")) {
                kept.put(Integer.valueOf(number), repository.parseCommit(branch.getObjectId()));
            }
        }
        return kept;
    }

    private List<ObjectId> head() throws IOException {
        return new ArrayList<>(lastSave().stream().toList());
    }

    private ObjectId commit(Snapshot files, String message, List<ObjectId> parents) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            DirCache tree = DirCache.newInCore();
            files.writeTo(tree);
            var commit = new CommitBuilder();
            commit.setTreeId(tree.writeTree(inserter));
            commit.setParentIds(parents);
            commit.setAuthor(Repositories.author(repository));
            commit.setCommitter(commit.getAuthor());
            commit.setMessage(message + "\n");
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id;
        }
    }

    /** Only ever forwards, so no commit drops out of sight. */
    private void point(String ref, ObjectId commit, String message) throws IOException {
        RefUpdate update = repository.updateRef(ref);
        update.setNewObjectId(commit);
        update.setRefLogMessage("kata: " + message.lines().findFirst().orElse(""), false);
        RefUpdate.Result result = update.update();
        if (result != RefUpdate.Result.NEW && result != RefUpdate.Result.FAST_FORWARD) {
            throw new IOException("git could not move " + ref + " (" + result + ")");
        }
    }
}
