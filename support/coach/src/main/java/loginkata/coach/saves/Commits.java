package loginkata.coach.saves;

import static org.eclipse.jgit.lib.Constants.R_HEADS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import loginkata.coach.Problem;
import loginkata.coach.git.Role;
import loginkata.coach.git.Settings;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;

/** The saves and the kept copies, written without the porcelain that would run hooks or ask for a signature. */
final class Commits {
    static final String KEPT = "kept/";

    private final Repository repository;
    private final Settings settings;
    private final Branches branches;

    Commits(Repository repository, Settings settings, Branches branches) {
        this.repository = repository;
        this.settings = settings;
        this.branches = branches;
    }

    Optional<RevCommit> lastSave() throws IOException {
        Optional<ObjectId> head = branches.read(branches.current());
        return head.isEmpty() ? Optional.empty() : Optional.of(repository.parseCommit(head.get()));
    }

    boolean isDetached() {
        return branches.current().equals(Constants.HEAD);
    }

    /** No files before the first save. */
    Snapshot saved() throws IOException {
        Optional<RevCommit> last = lastSave();
        return last.isEmpty() ? Snapshot.EMPTY : filesOf(last.get());
    }

    Snapshot filesOf(RevCommit commit) throws IOException {
        try (ObjectReader reader = repository.newObjectReader()) {
            return Snapshot.of(DirCache.read(reader, commit.getTree()));
        }
    }

    void save(Snapshot files, String message) throws IOException {
        branches.point(branches.current(), commit(files, message, head()), message);
    }

    /** Puts the files on a new branch and returns its name. What was staged, if it is given, is the commit before. */
    String keep(Snapshot files, Optional<Snapshot> staged, String message) throws IOException {
        if (branches.read(R_HEADS + "kept").isPresent()) {
            throw Problem.usage("Git cannot have branches named kept/N beside your branch kept, so nothing was"
                    + " changed. Rename it: git branch -m kept my-kept");
        }
        List<ObjectId> parents =
                staged.isEmpty() ? head() : List.of(commit(staged.get(), "Staged with git add", head()));
        SortedMap<Integer, RevCommit> kept = kept();
        int number = kept.isEmpty() ? 1 : kept.lastKey() + 1;
        while (repository.getRefDatabase().isNameConflicting(R_HEADS + KEPT + number)) {
            number++;
        }
        branches.point(R_HEADS + KEPT + number, commit(files, message, parents), message);
        return KEPT + number;
    }

    SortedMap<Integer, RevCommit> kept() throws IOException {
        var kept = new TreeMap<Integer, RevCommit>();
        for (Ref branch : repository.getRefDatabase().getRefsByPrefix(R_HEADS + KEPT)) {
            String number = branch.getName().substring((R_HEADS + KEPT).length());
            if (number.matches("\\d{1,9}")) {
                kept.put(Integer.valueOf(number), repository.parseCommit(branch.getObjectId()));
            }
        }
        return kept;
    }

    /** The files of the latest save with such a subject. None if there is no such save. */
    Snapshot latest(Predicate<String> subject) throws IOException {
        try (var walk = new RevWalk(repository)) {
            walk.setFirstParent(true);
            for (ObjectId head : head()) {
                walk.markStart(walk.parseCommit(head));
            }
            for (RevCommit save = walk.next(); save != null; save = walk.next()) {
                if (subject.test(save.getShortMessage())) {
                    return filesOf(save);
                }
            }
            return Snapshot.EMPTY;
        }
    }

    private List<ObjectId> head() throws IOException {
        return branches.read(branches.current()).stream().toList();
    }

    private ObjectId commit(Snapshot files, String message, List<ObjectId> parents) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            DirCache tree = DirCache.newInCore();
            files.writeTo(tree, Snapshot::entry);
            var commit = new CommitBuilder();
            commit.setTreeId(tree.writeTree(inserter));
            commit.setParentIds(parents);
            commit.setAuthor(Role.AUTHOR.in(settings));
            commit.setCommitter(Role.COMMITTER.in(settings));
            commit.setMessage(message + "\n");
            ObjectId id = inserter.insert(commit);
            inserter.flush();
            return id;
        }
    }
}
