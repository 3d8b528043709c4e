package loginkata.coach.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import loginkata.coach.build.Build;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.net.rules.Ratchet;
import loginkata.net.rules.Ties;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import loginkata.xray.split.Prose;

/**
 * What the rules say about the learner's design.
 *
 * @param ties present while the next milestone asks for code to be moved out of a class
 * @param globals the static fields that change, such as {@code Services.db}
 */
public record Structure(
        List<Verdict> milestones, Verdict ratchet, Size godClass, Optional<Ties> ties, List<String> globals) {

    public Structure(List<Verdict> milestones, Verdict ratchet, Size godClass) {
        this(milestones, ratchet, godClass, Optional.empty(), List.of());
    }

    /** Empty if there is no application to judge. */
    public static Optional<Structure> of(SourceTree sources, Build build) {
        if (!build.classes().containsKey(Applications.ENTRY_CLASS)) {
            return Optional.empty();
        }
        Design design = Design.of(build.classes().values());
        List<Verdict> milestones = Milestones.evaluate(design);
        return Optional.of(new Structure(
                milestones,
                Ratchet.evaluate(design, Optional.ofNullable(sources.files().get(Ratchet.RECORD))),
                Size.of(design.godClasses(), sources),
                newGodClass(milestones).isPresent()
                        ? Optional.empty()
                        : firstUnmet(milestones).flatMap(design::tiesOf),
                design.mutableGlobals()));
    }

    public Optional<Verdict> nextMilestone() {
        return firstUnmet(milestones);
    }

    /** The legacy code's own globals are not the learner's doing, so they wait until the god class is dealt with. */
    Optional<String> warning() {
        boolean split = milestones.stream().anyMatch(milestone -> milestone.id().equals("facade") && milestone.met());
        List<String> named = globals.stream()
                .filter(field -> split || !(field.startsWith("Services.") || field.equals("LoginManager.instance")))
                .sorted(Comparator.comparing(field -> field.startsWith("Services.")))
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of("Global mutable state: " + Prose.some(named) + ". All code shares what a static field"
                        + " holds. Keep it in an object that ShopApplication makes, and pass that to constructors.");
    }

    /** It comes before any ties, since its wrappers hide which of its methods would have to leave. */
    Optional<Violation> newGodClass() {
        return newGodClass(milestones);
    }

    private static Optional<Violation> newGodClass(List<Verdict> milestones) {
        return milestones.stream()
                .flatMap(milestone -> milestone.violations().stream())
                .filter(violation -> violation.kind() == Violation.Kind.NEW_GOD_CLASS)
                .findFirst();
    }

    private static Optional<Verdict> firstUnmet(List<Verdict> milestones) {
        return milestones.stream().filter(milestone -> !milestone.met()).findFirst();
    }
}
