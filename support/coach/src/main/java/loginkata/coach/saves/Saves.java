package loginkata.coach.saves;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import loginkata.coach.Problem;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.workspace.Workspace;
import loginkata.net.scenario.TextFile;
import org.eclipse.jgit.revwalk.RevCommit;

/** The Mikado loop: save, undo, and go to another version. */
public final class Saves {
    private static final int NAMED_FILES = 3;
    private static final String GO_TO = "Go to ";
    private static final String START = "Start the exercise";

    /** A file that differs from the last save. A side is empty if the file is not there, or is not Java or Markdown. */
    public record Edit(String path, String before, String after) {}

    interface Adjustment {
        Snapshot of(Desk desk, Snapshot files) throws IOException;
    }

    private final Desks desks;

    public Saves(Workspace workspace, Consumer<String> say) {
        this(new Desks(workspace.root(), System.getenv(), say));
    }

    Saves(Desks desks) {
        this.desks = desks;
    }

    /** Makes the first save of a new workspace, with these files in it whatever git has been told to ignore. */
    public void begin(Map<String, String> files, String message) {
        desks.begin(desk -> {
            Snapshot given = desk.blobs().store(Given.texts(files));
            Snapshot present = given.with(desk.read(given).files());
            desk.save(present, present, message);
        });
    }

    /**
     * Saves the files unless {@code requireGreen} throws. Git and editors go on working during that check, so it runs
     * again if they change the code. A blank message is filled in.
     */
    public void save(String message, Runnable requireGreen) {
        desks.look(desk -> new Saving(desks, message, requireGreen).from(desk));
    }

    public List<Edit> unsaved() {
        return desks.look(desk -> {
            Snapshot present = desk.read(Snapshot.EMPTY).files();
            var edits = new ArrayList<Edit>();
            for (String path : present.differencesFrom(desk.saved())) {
                edits.add(new Edit(path, text(desk, desk.saved(), path), text(desk, present, path)));
            }
            return edits;
        });
    }

    public void undo() {
        desks.change(desk -> {
            RevCommit last = desk.commits()
                    .lastSave()
                    .orElseThrow(() -> Problem.usage("There is no save to go back to, so nothing was changed."
                            + " Make one with `./kata save`, or begin again with `./kata goto legacy`."));
            WorkTree disk = desk.read(desk.saved());
            Snapshot present = disk.files();
            Snapshot wanted = withPresentNotes(desk.saved(), present);
            if (wanted.equals(present)) {
                desks.say("There is nothing to undo since the last save: " + last.getShortMessage());
            } else {
                desk.replace(disk, wanted, "Before undoing " + names(wanted.differencesFrom(present)));
                desk.stage(desk.saved(), present);
                desks.say("Back at the last save: " + last.getShortMessage());
            }
            desk.noteWhatWasLeftAlone(disk);
        });
    }

    void goTo(String place, Map<String, String> ours) {
        goTo(place, ours, Map.of());
    }

    /**
     * Replaces all of {@code src} and writes these files. The result is a save, so that undo comes back to it. Of the
     * files that were handed over, it leaves out those that git ignores. Saved work is kept too, as undo no longer
     * leads back to it.
     */
    void goTo(String place, Map<String, String> ours, Map<String, Given> handedOver) {
        desks.change(desk -> {
            Snapshot given =
                    desk.blobs().store(Given.texts(ours)).with(desk.blobs().store(handedOver));
            WorkTree disk = desk.read(given);
            Snapshot present = disk.files();
            Snapshot wanted = present.without(path -> path.startsWith("src/") && !present.isSubmodule(path))
                    .with(given);
            var ignored = new HashSet<String>();
            for (String path : handedOver.keySet()) {
                if (desk.overlooks(path)) {
                    ignored.add(path);
                }
            }
            Snapshot lastGiven =
                    desk.commits().latest(subject -> subject.startsWith(GO_TO) || subject.startsWith(START));
            desk.replace(disk, wanted, lastGiven, "Before going to " + place);
            Snapshot saving = wanted.without(ignored::contains);
            if (!saving.equals(desk.saved())) {
                desk.save(saving, present, GO_TO + place);
            } else if (!wanted.equals(present)) {
                desk.stage(saving, present);
            }
            desks.say("The workspace is at " + place + ".");
            desk.noteWhatWasLeftAlone(disk);
        });
    }

    /** Brings back a copy such as {@code kept/2}. It may be red, so it comes as work that is not saved. */
    void bringBack(String name, Adjustment adjustment) {
        desks.change(desk -> {
            Map<Integer, RevCommit> kept = desk.commits().kept();
            RevCommit copy = kept.keySet().stream()
                    .filter(number -> name.equals(Commits.KEPT + number))
                    .map(kept::get)
                    .findFirst()
                    .orElseThrow(() -> Problem.usage("There is no " + name + ". " + list(kept)));
            Snapshot files = adjustment.of(desk, desk.commits().filesOf(copy));
            WorkTree disk = desk.read(files);
            Snapshot present = disk.files();
            Snapshot submodules = present.without(path -> !present.isSubmodule(path));
            Snapshot wanted = withPresentNotes(files.without(files::isSubmodule).with(submodules), present);
            desk.replace(disk, wanted, "Before going to " + name);
            desks.say("The work of " + name + " is back. Save it when it is green.");
            desk.noteWhatWasLeftAlone(disk);
        });
    }

    /** Writes these files, and keeps what it replaces unless the last save holds that. */
    void write(Map<String, Given> files, String message) {
        desks.change(desk -> {
            Snapshot given = desk.blobs().store(files);
            WorkTree disk = desk.read(given);
            for (String path : files.keySet()) {
                Optional<Reserved> reservation = disk.reservations().of(path);
                if (reservation.isPresent()) {
                    throw reservation.get().refusal();
                }
            }
            desk.replace(disk, disk.files().with(given), message);
        });
    }

    void listKept() {
        desks.say(desks.look(desk -> list(desk.commits().kept())));
    }

    private static String text(Desk desk, Snapshot files, String path) throws IOException {
        return path.matches(".*\\.(java|md)")
                ? desk.blobs().read(files, path).map(TextFile::decode).orElse("")
                : "";
    }

    /** The Mikado Method throws the code away and keeps what was learned. */
    private static Snapshot withPresentNotes(Snapshot files, Snapshot present) {
        return files.with(present.without(path -> !path.matches("mikado\\.\\w+")));
    }

    static String names(List<String> paths) {
        String named = paths.stream()
                .sorted(Comparator.comparing(path -> !path.endsWith(".java")))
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
}
