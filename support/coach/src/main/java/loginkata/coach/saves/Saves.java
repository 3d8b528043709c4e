package loginkata.coach.saves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import loginkata.coach.Problem;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryState;
import org.eclipse.jgit.revwalk.RevCommit;

/** The Mikado loop. No file is replaced before its bytes are on a branch and the person has been told its name. */
public final class Saves {
    private static final int NAMED_FILES = 3;

    private final Path root;
    private final Consumer<String> say;

    public Saves(Workspace workspace, Consumer<String> say) {
        this.root = workspace.root();
        this.say = say;
    }

    /** Makes the first save of a new workspace, with these files in it whatever git has been told to ignore. */
    public void begin(Map<String, String> files, String message) {
        inTurn((commits, disk) -> {
            Snapshot present = disk.read(commits.store(files));
            commits.save(present, message);
            commits.stage(present);
        });
    }

    /** Saves the files as they are before {@code requireGreen} runs, unless it throws. A blank message is filled in. */
    public void save(String message, Runnable requireGreen) {
        inTurn((commits, disk) -> {
            Snapshot saved = commits.saved();
            Snapshot present = read(commits, disk, saved);
            List<String> changed = present.differencesFrom(saved);
            if (changed.isEmpty()) {
                say.accept("Nothing has changed since the last save.");
                return;
            }
            requireGreen.run();
            String text = message.isBlank() ? "Change " + names(changed) : message.strip();
            commits.save(present, text);
            commits.stage(present);
            say.accept("Saved: " + text);
        });
    }

    public void undo() {
        inTurn((commits, disk) -> {
            RevCommit last = commits.lastSave()
                    .orElseThrow(() -> Problem.usage("There is no save to go back to, so nothing was changed."
                            + " Make one with `./kata save`, or begin again with `./kata goto legacy`."));
            Snapshot saved = commits.saved();
            Snapshot present = read(commits, disk, saved);
            Snapshot wanted = withPresentNotes(saved, present);
            if (wanted.equals(present)) {
                say.accept("There is nothing to undo since the last save: " + last.getShortMessage());
                return;
            }
            keep(commits, present, "Before undoing " + names(wanted.differencesFrom(present)));
            disk.replace(present, wanted);
            commits.stage(saved);
            say.accept("Back at the last save: " + last.getShortMessage());
        });
    }

    /** Replaces all of {@code src} and writes these files. The result is a save, so that undo comes back to it. */
    void goTo(String place, Map<String, String> files) {
        inTurn((commits, disk) -> {
            Snapshot given = commits.store(files);
            Snapshot present = read(commits, disk, given);
            Snapshot wanted = present.without(path -> path.startsWith("src/")).with(given);
            if (!wanted.equals(present)) {
                keep(commits, present, "Before going to " + place);
                disk.replace(present, wanted);
            }
            if (!wanted.equals(commits.saved())) {
                commits.save(wanted, "Go to " + place);
                commits.stage(wanted);
            }
            say.accept("The workspace is at " + place + ".");
        });
    }

    /** Brings back a copy such as {@code kept/2}. It may be red, so it comes as work that is not saved. */
    void bringBack(String name) {
        inTurn((commits, disk) -> {
            Map<Integer, RevCommit> kept = commits.kept();
            RevCommit copy = kept.keySet().stream()
                    .filter(number -> name.equals(Commits.KEPT + number))
                    .map(kept::get)
                    .findFirst()
                    .orElseThrow(() -> Problem.usage("There is no " + name + ". " + list(kept)));
            Snapshot files = commits.filesOf(copy);
            Snapshot present = read(commits, disk, files);
            Snapshot wanted = withPresentNotes(files, present);
            if (!wanted.equals(present)) {
                keep(commits, present, "Before going to " + name);
                disk.replace(present, wanted);
            }
            say.accept("The work of " + name + " is back. Save it when it is green.");
        });
    }

    /** Writes these files, and keeps what it replaces unless the last save holds that. */
    void write(Map<String, String> files, String message) {
        inTurn((commits, disk) -> {
            Snapshot given = commits.store(files);
            Snapshot present = read(commits, disk, given);
            List<String> unsaved = present.differencesFrom(commits.saved());
            if (unsaved.stream().anyMatch(files::containsKey)) {
                keep(commits, present, message);
            }
            disk.replace(present, present.with(given));
        });
    }

    void listKept() {
        inTurn((commits, disk) -> say.accept(list(commits.kept())));
    }

    /** The files on disk. An ignored one counts if git tracks it, or if one of those coming would overwrite it. */
    private static Snapshot read(Commits commits, WorkTree disk, Snapshot coming) throws IOException {
        return disk.read(commits.saved().with(commits.staged()).with(coming));
    }

    private void keep(Commits commits, Snapshot present, String message) throws IOException {
        String name = commits.keep(present, message);
        say.accept("Your work is kept. To get it back: ./kata goto " + name);
    }

    /** The Mikado Method throws the code away and keeps what was learned. */
    private static Snapshot withPresentNotes(Snapshot files, Snapshot present) {
        return files.with(present.without(path -> !path.matches("mikado\\.\\w+")));
    }

    private static String names(List<String> paths) {
        String named = paths.stream()
                .limit(NAMED_FILES)
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .collect(Collectors.joining(", "));
        return paths.size() > NAMED_FILES ? named + " and " + (paths.size() - NAMED_FILES) + " more" : named;
    }

    private static String list(Map<Integer, RevCommit> kept) {
        var list = new StringBuilder(kept.isEmpty() ? "Nothing has been kept yet." : "These copies were kept:");
        kept.forEach((number, copy) -> list.append("\n  " + Commits.KEPT + number + "  " + copy.getShortMessage()));
        return list.toString();
    }

    @SuppressWarnings("try") // the turn is held, not used
    private void inTurn(Change change) {
        try (Repository repository = Repositories.openOrCreate(root);
                Turn turn = Turn.take(repository.getDirectory().toPath())) {
            if (repository.getRepositoryState() != RepositoryState.SAFE) {
                throw Problem.usage("Git is in the middle of a merge, a rebase or the like in " + root
                        + ", so nothing was changed. `git status` says how to finish or abort it.");
            }
            change.make(new Commits(repository), new WorkTree(repository));
        } catch (IOException | UncheckedIOException | JGitInternalException e) {
            throw Problem.usage("Could not finish in " + root + ": " + Problem.describe(e)
                    + " No work is lost. Put that right, then try again.");
        }
    }

    private interface Change {
        void make(Commits commits, WorkTree disk) throws IOException;
    }
}
