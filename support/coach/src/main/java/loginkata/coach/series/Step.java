package loginkata.coach.series;

import java.util.List;

/** One named move. The first step is number 1. */
public record Step(int number, Patch patch) {

    /** The move and what it is applied to, such as {@code Extract Class: KeyRing}. */
    public String subject() {
        return patch.subject();
    }

    public List<Reason> reasons() {
        return patch.reasons();
    }

    /** Whether the step is no refactoring. Its paragraph {@code Behaviour} then says what users can notice. */
    public boolean changesBehaviour() {
        return reasons().stream().anyMatch(reason -> reason.label().equals("Behaviour"));
    }

    /** The ids of the milestones that this step is the first to meet. */
    public List<String> milestones() {
        return patch.trailers("Milestone");
    }
}
