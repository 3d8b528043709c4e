package loginkata.coach.check;

import java.util.List;
import java.util.Optional;
import loginkata.coach.Lines;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.exercise.Progress;
import loginkata.net.rules.Ties;
import loginkata.net.rules.Ties.Tie;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import loginkata.xray.split.Prose;

/** The one thing to do now: get back to green, or else go on towards the next milestone. */
final class NextMove {
    private NextMove() {}

    static String after(Report report) {
        if (!(report.behaviour() instanceof Behaviour.Same)) {
            return backToSame(report.behaviour(), report.progress());
        }
        Structure structure = report.structure().orElseThrow();
        if (!structure.ratchet().met()) {
            return "Mend the ratchet, as it says above.";
        }
        if (report.races().failed()) {
            return againstARace(report.races())
                    + " To try that overlap, type the lines after \">\" into `./kata play`.";
        }
        if (report.tests().failed()) {
            return "Read why your test fails. If it shows new output that is right, `./kata approve` it. If not, mend"
                    + " the test or take your last edit back.";
        }
        if (report.done()) {
            return afterTheExercise(report.progress(), structure);
        }
        return report.progress().firstMove().orElseGet(() -> onwards(report.progress(), structure));
    }

    private static String againstARace(RaceVerdict races) {
        return races instanceof RaceVerdict.Ran ran
                        && ran.result().races().get(0).isDeadlock()
                ? "Take the locks in the same order everywhere, or use only one of them."
                : "Hold one lock from the first read to the last write, and keep a request's data out of shared fields.";
    }

    private static String onwards(Progress progress, Structure structure) {
        Optional<Verdict> milestone =
                structure.nextMilestone().filter(next -> !progress.milestones().isEmpty());
        if (milestone.isPresent()) {
            return towards(milestone.get(), structure);
        }
        return progress.goalsAreMet()
                ? "Every milestone is met."
                : "Work on the first open goal above. " + Exercise.BRIEF + " has the task, and `./kata hint` helps.";
    }

    private static String afterTheExercise(Progress progress, Structure structure) {
        String review = "Once your work is saved, take the questions in " + Exercise.BRIEF
                + ". `./kata goto solution` shows ours and keeps yours.";
        if (progress.milestones().isEmpty()) {
            return review;
        }
        return review
                + structure
                        .nextMilestone()
                        .map(next -> " Or go on to the milestone " + next.id() + ", with `./kata hint`.")
                        .orElse(" Every milestone is met: `./kata compare` tries your design on random scenarios.");
    }

    private static String backToSame(Behaviour behaviour, Progress progress) {
        if (behaviour instanceof Behaviour.Changed changed) {
            if (changed.leak()) {
                return "Keep that state in an object that ShopApplication.start makes, or reset it there.";
            }
            if (progress.milestones().isEmpty() && !changed.changes().get(0).isNew()) {
                return "If this is the change that " + Exercise.BRIEF
                        + " asks for, `./kata approve` it. If not, take your last edit back.";
            }
            return changed.changes().get(0).isNew()
                    ? "Read the new transcript. If that is what the shop should do, `./kata approve` it."
                    : "Take your last edit back, or `./kata undo` to the last save. Only if you meant to change what the"
                            + " shop does, `./kata approve`.";
        }
        if (behaviour instanceof Behaviour.NotCompiling) {
            return "Mend the first error. If each fix breaks more, note what is missing in mikado.md, `./kata undo`, and"
                    + " do that first.";
        }
        return behaviour instanceof Behaviour.Stopped
                ? "Take your last edit back, or `./kata undo` to the last save."
                : "Put that right; until then nothing is checked.";
    }

    private static String towards(Verdict milestone, Structure structure) {
        String progress = structure
                .newGodClass()
                .map(violation -> violation + ".")
                .or(() -> structure.ties().map(NextMove::tiesLeft))
                .orElseGet(() -> violationsLeft(milestone));
        return Advice.onTheNextOf(structure).move() + " " + progress + " `./kata hint` helps.";
    }

    private static String tiesLeft(Ties ties) {
        if (ties.left().isEmpty()) {
            return "Still in " + ties.className() + ": " + Prose.some(ties.leaving()) + ".";
        }
        String next = ties.left().get(0).toString();
        List<String> names = ties.left().stream().map(Tie::name).toList();
        return Lines.count(names.size(), "tie") + " left: "
                + (names.size() == 1 ? "the " : Prose.some(names) + ". Start with the ") + next + ".";
    }

    private static String violationsLeft(Verdict milestone) {
        List<Violation> violations = milestone.violations();
        return Lines.count(violations.size(), "place") + " left" + (violations.size() == 1 ? ": " : ". Start here: ")
                + violations.get(0) + ".";
    }
}
