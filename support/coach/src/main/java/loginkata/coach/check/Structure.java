package loginkata.coach.check;

import java.util.List;
import java.util.Optional;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.net.rules.Ratchet;
import loginkata.net.rules.Verdict;

/** What the rules say about the learner's design. */
public record Structure(List<Verdict> milestones, Verdict ratchet, Size godClass) {

    /** Empty if there is no application to judge. */
    public static Optional<Structure> of(SourceTree sources, Build build) {
        if (!build.classes().containsKey(Applications.ENTRY_CLASS)) {
            return Optional.empty();
        }
        Design design = Design.of(build.classes().values());
        return Optional.of(new Structure(
                Milestones.evaluate(design),
                Ratchet.evaluate(design, Optional.ofNullable(sources.files().get(Ratchet.RECORD))),
                Size.of(design.godClasses(), sources)));
    }

    public Optional<Verdict> nextMilestone() {
        return milestones.stream().filter(milestone -> !milestone.met()).findFirst();
    }
}
