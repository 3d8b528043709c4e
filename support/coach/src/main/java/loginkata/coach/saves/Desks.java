package loginkata.coach.saves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import loginkata.coach.Launcher;
import loginkata.coach.Problem;
import loginkata.coach.git.Folders;
import loginkata.coach.git.Layout;
import loginkata.coach.git.Settings;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.lib.Repository;

/**
 * Lays out a {@link Desk} for one piece of work, and turns what goes wrong into a message.
 *
 * @param variables the environment, which tells where git's settings are
 */
record Desks(Path root, Map<String, String> variables, Consumer<String> listener) {
    interface Work<T> {
        T at(Desk desk) throws IOException;
    }

    interface Change {
        void at(Desk desk) throws IOException;
    }

    void say(String line) {
        listener.accept(Launcher.asTyped(line));
    }

    /** With git locked out. */
    void change(Change change) {
        look(desk -> {
            change.at(desk.locked());
            return true;
        });
    }

    /** Begins a repository if there is none. */
    <T> T look(Work<T> work) {
        try {
            if (!Repositories.existsIn(root)) {
                Repositories.requireUntracked(root);
                Repositories.createIn(root);
            }
            Settings settings = Settings.read(Folders.of(root), variables);
            Layout.requireKnown(settings);
            return inTurn(settings, work);
        } catch (IOException | UncheckedIOException | JGitInternalException | IllegalArgumentException e) {
            throw failure(e);
        }
    }

    /** For a new workspace, which no mistake in git's settings should stop. */
    void begin(Change change) {
        try {
            if (!Repositories.existsIn(root)) {
                Repositories.createIn(root);
            }
            inTurn(settingsOrNone(Folders.of(root)), desk -> {
                change.at(desk.locked());
                return true;
            });
        } catch (IOException | UncheckedIOException | JGitInternalException | IllegalArgumentException e) {
            throw failure(e);
        }
    }

    private Settings settingsOrNone(Folders folders) throws IOException {
        try {
            return Settings.read(folders, variables);
        } catch (Problem | InvalidPathException mistake) {
            return Settings.read(folders, Map.of("GIT_CONFIG_NOSYSTEM", "1", "GIT_CONFIG_GLOBAL", ""));
        }
    }

    private <T> T inTurn(Settings settings, Work<T> work) throws IOException {
        try (Repository repository = Repositories.open(settings.folders());
                Turn turn = Turn.take(settings.folders())) {
            var desk = new Desk(repository, settings, turn, this::say, false);
            desk.recover();
            return work.at(desk);
        }
    }

    private Problem failure(Exception cause) {
        return Problem.usage("Could not finish in " + root + ": " + Problem.describe(cause)
                + " No work is lost. Put that right, then try again.");
    }
}
