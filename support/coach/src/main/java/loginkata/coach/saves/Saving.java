package loginkata.coach.saves;

import java.io.IOException;
import java.util.List;
import loginkata.coach.Problem;

/** One save. What it commits is the code that was checked, on top of whatever git has committed meanwhile. */
record Saving(Desks desks, String message, Runnable requireGreen) {
    private static final int MAX_CHECKS = 3;

    /** Other files may be written by the check itself. */
    private static final String CHECKED = "pom\\.xml|scenarios/.*|src/.*\\.java";

    private static final String MISSED = "(src|scenarios)/(.*/)?[^./][^/]*(/|\\.java|\\.scenario|\\.approved\\.\\w+)";

    /** Returns whether there was anything to save. */
    boolean from(Desk first) throws IOException {
        Desk desk = first;
        Snapshot before = read(desk).files();
        for (int checks = 0; checks < MAX_CHECKS; checks++) {
            boolean isChecked = !before.equals(desk.saved());
            if (checks > 0 && isChecked) {
                desks.say("The code changed during the check, so it is checked again.");
            }
            desk = isChecked ? desk.lockedAfter(requireGreen) : desk.locked();
            WorkTree disk = read(desk);
            Snapshot present = disk.files();
            if (present.equals(desk.saved())
                    || (isChecked
                            && present.differencesFrom(before).stream().noneMatch(path -> path.matches(CHECKED)))) {
                return finish(desk, disk);
            }
            before = present;
        }
        throw Problem.usage("Not saved, because the code changed during each of " + MAX_CHECKS
                + " checks. Wait until it is at rest, and save again.");
    }

    private static WorkTree read(Desk desk) throws IOException {
        WorkTree disk = desk.read(Snapshot.EMPTY);
        disk.reservations().requireAllReadable();
        return disk;
    }

    private boolean finish(Desk desk, WorkTree disk) throws IOException {
        Snapshot present = disk.files();
        List<String> changed = present.differencesFrom(desk.saved());
        if (changed.isEmpty()) {
            if (!present.equals(desk.staged())) {
                desk.stage(present, present);
            }
            desks.say("Nothing has changed since the last save.");
        } else {
            String text = message.isBlank() ? "Change " + Saves.names(changed) : message.strip();
            desk.save(present, present, text);
            desks.say("Saved: " + text);
        }
        desk.noteWhatWasLeftAlone(disk);
        disk.skipped().stream()
                .filter(path -> path.matches(MISSED))
                .findFirst()
                .ifPresent(path -> desks.say(path + " is in no save: git ignores it, or it is a repository of its own."
                        + " `git check-ignore -v` names the rule."));
        return !changed.isEmpty();
    }
}
