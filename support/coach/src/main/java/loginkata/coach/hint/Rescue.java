package loginkata.coach.hint;

import loginkata.coach.check.Behaviour;
import loginkata.coach.check.Report;

/** The hint while the check is red, when no milestone matters. */
final class Rescue {
    private static final String OR_UNDO = " If a few minutes do not mend it, the move was too big: note what it needs"
            + " in mikado.md, `./kata undo`, and do that first.";

    private Rescue() {}

    static String from(Report report) {
        Behaviour behaviour = report.behaviour();
        if (behaviour instanceof Behaviour.Changed changed) {
            return fromAChange(changed);
        }
        if (behaviour instanceof Behaviour.NotCompiling) {
            return "The code does not compile. Mend the first error that the check shows; the others often follow"
                    + " from it." + OR_UNDO;
        }
        if (behaviour instanceof Behaviour.Stopped stopped) {
            return "Your code " + stopped.what() + ". Compare that place with the last save, or run "
                    + stopped.scenario() + " from SafetyNetTest in your debugger." + OR_UNDO;
        }
        if (behaviour instanceof Behaviour.Unplayable unplayable) {
            return unplayable.mistake();
        }
        if (report.races().failed()) {
            return "One request at a time works, but two at once do not. Look at the line where the check says that a"
                    + " request was held: what has it read by then that the other request changes? Both must hold the"
                    + " same lock from that read to the last write. Two locks must always be taken in the same order."
                    + OR_UNDO;
        }
        return report.tests().failed()
                ? "The shop behaves as before, but a test of yours is red. If it names code that you have moved, move"
                        + " the test along."
                : "A class that did not need the god class now calls it. Pass that class the value that it needs, or"
                        + " move the method that it calls out of the god class first. The check names the place.";
    }

    private static String fromAChange(Behaviour.Changed changed) {
        Behaviour.Change first = changed.changes().get(0);
        String file = "scenarios/" + first.scenario() + ".scenario";
        if (changed.leak()) {
            return "Every scenario starts the application again, but a static field keeps its value. Make the field"
                    + " that the check names an instance field of an object that is made on each start.";
        }
        if (first.isNew()) {
            return file + " is new, so there is nothing to compare it with. `./kata approve` shows its transcript and"
                    + " records it.";
        }
        return "Read " + file + ", then look for the code behind the first line that differs. The usual causes are two"
                + " effects in a new order, a value read earlier or later than before, a changed boundary, and an"
                + " oddity tidied away. Keep even what looks like a bug." + OR_UNDO;
    }
}
