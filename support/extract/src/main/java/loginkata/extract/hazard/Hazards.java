package loginkata.extract.hazard;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import loginkata.extract.cut.Cut;
import loginkata.extract.cut.Move;
import loginkata.extract.cut.Obstacle;
import loginkata.extract.cut.Scene;
import loginkata.extract.program.Member;
import loginkata.extract.program.Symbols;

/** All the reasons for which a member stays. */
public final class Hazards {
    private final Optional<String> listedFields;
    private final Optional<String> listedMethods;
    private final Optional<String> noNewField;
    private final StaticOrder staticOrder;
    private final SelfInspection selfInspection;

    public Hazards(Scene scene) {
        this.listedFields = Reflection.onFields(scene);
        this.listedMethods = Reflection.onMethods(scene);
        this.noNewField = FixedShape.of(scene.owner())
                .or(() -> listedFields)
                .or(() -> scene.unseenCloner()
                        .map(file -> "Stop " + file.path().getFileName()
                                + " from cloning it: a clone would share the new object."))
                .or(() -> scene.spy()
                        .map(file -> "Stop " + file.path().getFileName()
                                + " from spying on it: the spy would not have its own new object."));
        this.staticOrder = new StaticOrder(scene);
        this.selfInspection = new SelfInspection(scene.owner());
    }

    /** Why the old class must keep exactly the instance fields that it has. */
    public Optional<String> noNewField() {
        return noNewField;
    }

    /** What can be told from the members alone. */
    public List<Obstacle> before(Move move) {
        return move.members().stream()
                .flatMap(member -> Visibility.of(member, move)
                        .or(() -> Context.of(member, move))
                        .or(() -> selfInspection.of(member))
                        .or(() -> SerialForm.of(member, move))
                        .or(() -> member.isStatic() || member.isMethod() ? Optional.empty() : noNewField)
                        .or(() -> staticOrder.of(member, move))
                        .map(reason -> new Obstacle(member, reason))
                        .stream())
                .toList();
    }

    /** What shows only once it is decided how the two classes reach each other. */
    public List<Obstacle> after(Cut cut) {
        return Stream.of(
                        Access.openings(cut),
                        Access.holderOpened(cut),
                        Access.throughInterface(cut),
                        seenByReflection(cut))
                .flatMap(Function.identity())
                .toList();
    }

    /** Reflection sees a member go, and sees it lose {@code private}. */
    private Stream<Obstacle> seenByReflection(Cut cut) {
        Map<Element, Member> changed = new LinkedHashMap<>(cut.opened());
        cut.move()
                .those(member -> !cut.routes().leavesStandIn(member))
                .forEach(member -> changed.put(member.element(), member));
        // The old class also gains a method for each loan.
        cut.loans()
                .flatMap(use -> cut.owner().memberAround(use).stream())
                .forEach(member -> changed.put(member.element(), member));
        return changed.entrySet().stream()
                .filter(entry -> cut.owner()
                        .member(entry.getKey())
                        .filter(member -> !member.isType())
                        .isPresent())
                .flatMap(entry -> (Symbols.isMethod(entry.getKey()) ? listedMethods : listedFields)
                        .stream().map(reason -> new Obstacle(entry.getValue(), reason)));
    }
}
