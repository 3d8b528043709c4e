package loginkata.extract;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Move;
import loginkata.extract.cut.Obstacle;
import loginkata.extract.hazard.Hazards;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Member;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Rewrite;
import loginkata.extract.verify.Fault;
import loginkata.extract.verify.Verifier;
import loginkata.extract.write.Rewrites;

/** Makes one cut. It leaves members behind until the rest can move, and the result has passed the checks. */
final class Surgeon {
    /** A report, and the files unless nothing could move. */
    record Result(Report report, List<Rewrite> files) {}

    private final Verifier verifier;
    private final IntConsumer progress;
    private final List<Obstacle> left = new ArrayList<>();

    Surgeon(Verifier verifier, IntConsumer progress) {
        this.verifier = verifier;
        this.progress = progress;
    }

    Result cut(Move wanted) {
        var hazards = new Hazards(wanted.scene());
        if (wanted.wish().front().isPresent() && hazards.noNewField().isPresent()) {
            String reason = hazards.noNewField().get() + " Or leave out --interface, which needs a new field.";
            wanted.members().forEach(member -> left.add(new Obstacle(member, reason)));
        }
        for (Move move = rest(wanted); !move.members().isEmpty(); move = rest(move)) {
            if (leave(hazards.before(move))) {
                continue;
            }
            Cut.Attempt attempt = Cut.of(move, hazards.noNewField().isEmpty());
            if (leave(attempt.obstacles()) || leave(hazards.after(attempt.cut().orElseThrow()))) {
                continue;
            }
            Cut cut = attempt.cut().orElseThrow();
            Rewrites rewrites = Rewrites.of(cut);
            List<Fault> faults = verifier.faults(
                    rewrites.files(), mayNotice(cut, rewrites), element -> isLeaving(element, cut), progress);
            if (faults.isEmpty()) {
                return new Result(Report.of(cut, left), rewrites.files());
            }
            leave(new Blame(cut, rewrites.files()).of(faults));
        }
        return new Result(Report.nothing(wanted.wish().name(), left), List.of());
    }

    private Move rest(Move move) {
        return move.without(left.stream().map(Obstacle::member).toList());
    }

    private boolean leave(List<Obstacle> obstacles) {
        for (Obstacle obstacle : obstacles) {
            if (left.stream().noneMatch(earlier -> earlier.member().equals(obstacle.member()))) {
                left.add(obstacle);
            }
        }
        return !obstacles.isEmpty();
    }

    /** A file can only change its meaning if it has a name that appears, vanishes or becomes visible to it. */
    private static Predicate<Unit> mayNotice(Cut cut, Rewrites rewrites) {
        Set<String> inPackage = new HashSet<>(rewrites.newWords());
        cut.opened().keySet().forEach(element -> inPackage.add(Symbols.word(element)));
        Set<String> words = new HashSet<>(cut.wish().callers() ? rewrites.newWords() : Set.of());

        // Even a private field or class hides what the old class inherits, so its going can uncover something.
        cut.move()
                .those(member -> !cut.routes().leavesStandIn(member)
                        && (!member.isPrivate() || (!member.isMethod() && hidesSomething(member, cut))))
                .forEach(member -> words.add(member.simpleName()));
        String home = cut.owner().unit().packageName();
        return unit -> words.stream().anyMatch(unit.source()::mentions)
                || (unit.packageName().equals(home) && inPackage.stream().anyMatch(unit.source()::mentions));
    }

    private static boolean hidesSomething(Member member, Cut cut) {
        return Hierarchy.ancestry(cut.owner().type()).stream()
                .skip(1)
                .flatMap(type -> type.getEnclosedElements().stream())
                .anyMatch(
                        other -> !Symbols.isMethod(other) && Symbols.name(other).equals(member.simpleName()));
    }

    private static boolean isLeaving(Element element, Cut cut) {
        return cut.owner()
                .memberAround(element)
                .filter(cut.move().members()::contains)
                .filter(member -> member.isMethod()
                        ? cut.removed().contains(member)
                        : !member.isPublished() && !cut.routes().leavesStandIn(member))
                .isPresent();
    }
}
