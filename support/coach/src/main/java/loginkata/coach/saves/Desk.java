package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import loginkata.coach.git.Ignores;
import loginkata.coach.git.Layout;
import loginkata.coach.git.RuleFiles;
import loginkata.coach.git.Settings;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;

/**
 * The last save, git's index and the files on disk, at one moment. Nothing leaves the disk or the index before
 * it is in a commit, and the person has been told how to get it back.
 */
final class Desk {
    private final Repository repository;
    private final Settings settings;
    private final Turn turn;
    private final Consumer<String> say;
    private final Commits commits;
    private final Snapshot saved;
    private final Index index;
    private final Blobs blobs;
    private final Ignores ignores;
    private final Replacement replacement;
    private boolean stagedIsKept;

    /** One that is not {@code locked} is only for looking, and keeps no git waiting. */
    Desk(Repository repository, Settings settings, Turn turn, Consumer<String> say, boolean locked) throws IOException {
        this.repository = repository;
        this.turn = turn;
        this.settings = settings;
        this.say = say;
        if (locked) {
            turn.lock(settings.folders().own(), "index");
        }
        commits = new Commits(repository, settings, new Branches(repository, settings, turn, locked));
        Layout.requireAtRest(settings.folders());
        saved = commits.saved();
        index = new Index(settings, turn, saved);
        Path root = settings.folders().work();
        RuleFiles onDisk = path -> {
            Path file = FileNames.resolve(root, path);
            return Files.isRegularFile(file, NOFOLLOW_LINKS) ? Disk.read(file) : new byte[0];
        };
        blobs = new Blobs(repository, settings, index.files(), onDisk);
        ignores = new Ignores(settings, onDisk);
        replacement = new Replacement(root, blobs);
    }

    Desk locked() throws IOException {
        return lockedAfter(() -> {});
    }

    /** Lets git work for as long as this takes. Then it locks git out, and looks at everything anew. */
    Desk lockedAfter(Runnable pause) throws IOException {
        turn.unlock();
        pause.run();
        return new Desk(repository, settings, turn, say, true);
    }

    Commits commits() {
        return commits;
    }

    Blobs blobs() {
        return blobs;
    }

    Snapshot saved() {
        return saved;
    }

    Snapshot staged() {
        return index.files();
    }

    /** Whether {@code git add --all} would leave this file out. */
    boolean overlooks(String path) throws IOException {
        return !staged().has(path) && ignores.cover(path, false);
    }

    /** Picks up after a kata that was killed while it moved files. */
    void recover() throws IOException {
        replacement.putBack();
        keepWhatWasMovedAside(saved, "Left by a command that was stopped");
    }

    WorkTree read(Snapshot coming) throws IOException {
        return new WorkTree(settings, index, blobs, ignores, coming);
    }

    /** Keeps the workspace first, unless all that it replaces is saved. */
    void replace(WorkTree disk, Snapshot wanted, String message) throws IOException {
        replace(disk, wanted, saved, message);
    }

    /** The same, unless all that it replaces is saved and also is as in {@code noWork}. */
    void replace(WorkTree disk, Snapshot wanted, Snapshot noWork, String message) throws IOException {
        Snapshot present = disk.files();
        boolean dropsWork = wanted.differencesFrom(present).stream()
                .anyMatch(path -> !present.agreesOn(path, saved) || !present.agreesOn(path, noWork));
        try {
            replacement.prepare(disk, wanted);
            if (dropsWork) {
                keep(present, message);
            }
        } catch (IOException | RuntimeException e) {
            replacement.discard();
            throw e;
        }
        replacement.swap(present, wanted);
        keepWhatWasMovedAside(present, message);
    }

    /** Makes these files git's index. */
    void stage(Snapshot files, Snapshot present) throws IOException {
        List<String> dropped = onlyStaged(files, present);
        if (!stagedIsKept && !dropped.isEmpty()) {
            String name = commits.keep(staged(), Optional.empty(), "Staged with git add");
            say.accept("Git's index held another version of " + dropped.get(0) + ". It is kept on the branch " + name
                    + ".");
        }
        index.write(files);
    }

    /** The index goes first: if the commit then fails, the files are merely staged, and the next save finishes it. */
    void save(Snapshot files, Snapshot present, String message) throws IOException {
        stage(files, present);
        commit(files, message);
    }

    void commit(Snapshot files, String message) throws IOException {
        commits.save(files, message);
        if (commits.isDetached()) {
            say.accept("This save is on no branch (detached HEAD), and is lost when you switch to one."
                    + " To keep it: git switch -c NAME");
        }
    }

    void noteWhatWasLeftAlone(WorkTree disk) {
        disk.reservations().notes().forEach(say);
    }

    private void keep(Snapshot present, String message) throws IOException {
        List<String> onlyStaged = onlyStaged(present, present);
        String name = commits.keep(present, Optional.of(staged()).filter(staged -> !onlyStaged.isEmpty()), message);
        stagedIsKept = true;
        say.accept("Your work is kept. To get it back: ./kata goto " + name);
        if (!onlyStaged.isEmpty()) {
            say.accept("Git's index held another version of " + onlyStaged.get(0) + ". It is kept in " + name + "~1.");
        }
    }

    private void keepWhatWasMovedAside(Snapshot expected, String message) throws IOException {
        Snapshot found = expected.with(replacement.movedAside());
        if (!found.equals(expected)) {
            String name = commits.keep(found, Optional.empty(), message);
            say.accept(found.differencesFrom(expected).get(0) + " was written at the last moment."
                    + " To get that back too: ./kata goto " + name);
        }
        replacement.discard();
    }

    /** An IDE stages a new file while it is still empty, which is no work. */
    private List<String> onlyStaged(Snapshot next, Snapshot present) {
        return staged().files().entrySet().stream()
                .filter(file -> !file.getValue().id().equals(Constants.EMPTY_BLOB_ID))
                .filter(file -> Stream.of(saved, next, present)
                        .map(other -> other.files().get(file.getKey()))
                        .noneMatch(blob ->
                                blob != null && blob.id().equals(file.getValue().id())))
                .map(Map.Entry::getKey)
                .toList();
    }
}
