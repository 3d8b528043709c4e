package loginkata.coach.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import loginkata.coach.saves.Repositories;
import loginkata.coach.series.GitTrees;
import loginkata.coach.series.Patch;
import loginkata.coach.series.Series;
import loginkata.coach.series.Step;
import org.eclipse.jgit.dircache.DirCacheCheckout;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;

/** One commit for the legacy code and one for each step. Authors and dates are the patches', so ids never vary. */
final class History {
    private static final String FIRST_TAG = "legacy";

    private final Series series;
    private final Map<String, String> project;

    /** The project is all that a commit holds beside {@code src/}. */
    History(Series series, Map<String, String> project) {
        this.series = series;
        this.project = project;
    }

    void writeTo(Path folder) throws IOException {
        try (Repository repository = Repositories.create(folder);
                ObjectInserter inserter = repository.newObjectInserter()) {
            var trees = new GitTrees(inserter);
            var tags = new TreeMap<String, ObjectId>();
            CommitBuilder commit = commit(trees, 0, series.step(1).patch(), "The code as found\n");
            ObjectId head = inserter.insert(commit);
            tags.put(FIRST_TAG, head);
            for (Step step : series.steps()) {
                commit = commit(trees, step.number(), step.patch(), step.patch().message());
                commit.setParentId(head);
                head = inserter.insert(commit);
                for (String milestone : step.milestones()) {
                    tags.put(milestone, head);
                }
            }
            inserter.flush();
            for (var tag : tags.entrySet()) {
                point(repository, Constants.R_TAGS + tag.getKey(), tag.getValue());
            }
            point(repository, Constants.HEAD, head);
            new DirCacheCheckout(repository, repository.lockDirCache(), commit.getTreeId()).checkout();
        }
    }

    private CommitBuilder commit(GitTrees trees, int position, Patch signedLike, String message) throws IOException {
        var files = new TreeMap<>(project);
        files.putAll(series.treeAt(position).files());
        var author = new PersonIdent(
                signedLike.author(),
                signedLike.email(),
                signedLike.date().toInstant(),
                signedLike.date().getOffset());
        var commit = new CommitBuilder();
        commit.setTreeId(trees.write(files));
        commit.setAuthor(author);
        commit.setCommitter(author);
        commit.setMessage(message);
        return commit;
    }

    private static void point(Repository repository, String ref, ObjectId commit) throws IOException {
        RefUpdate update = repository.updateRef(ref);
        update.setNewObjectId(commit);
        if (update.update() != RefUpdate.Result.NEW) {
            throw new IOException(ref + " could not be written (" + update.getResult() + ")");
        }
    }
}
