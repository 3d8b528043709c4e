package loginkata.extract.hazard;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import loginkata.extract.cut.Move;
import loginkata.extract.cut.Routes;
import loginkata.extract.cut.Scene;
import loginkata.extract.effect.Library;
import loginkata.extract.effect.Reach;
import loginkata.extract.effect.Step;
import loginkata.extract.effect.Timeless;
import loginkata.extract.program.Hierarchy;
import loginkata.extract.program.Member;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Symbols;

/** A moved static field is initialised when the new class is first used. That must make no difference. */
final class StaticOrder {
    private final Owner owner;
    private final List<Step> steps;
    private final Map<Step, Reach> reaches = new HashMap<>();

    StaticOrder(Scene scene) {
        this.owner = scene.owner();
        // A superclass is initialised first, and may already use the class.
        this.steps = Hierarchy.ancestry(owner.type()).stream()
                .flatMap(type -> Step.ofClass(type, owner.program()).stream()
                        .map(step -> type.equals(owner.type()) ? step : new Step(step.field(), step.code(), -1)))
                .toList();
    }

    Optional<String> of(Member field, Move move) {
        if (!field.isField() || !field.isStatic() || Symbols.isConstant(field.element())) {
            return Optional.empty();
        }
        if (field.isBlankFinal()) {
            return Optional.of("Give it an initialiser of its own: it is final, and a static block of " + owner.name()
                    + " sets it.");
        }
        Optional<Step> own = steps.stream()
                .filter(step -> step.field().equals(Optional.of(field.element())))
                .findFirst();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Step step = own.get();
        if (!new Timeless(owner).holds(step.code(), element -> isSettled(element, step, move))
                && !keepsItsMoment(step, move)) {
            return Optional.of(
                    "Make its initialiser independent of when it runs: it would run when the new class is first used, "
                            + "and it may have side effects or read what changes.");
        }
        return stayingBefore(step, move)
                .filter(other -> reach(other).contains(field.element()))
                .map(other -> "Declare it before " + other + ", which may use it while it has no value.")
                .findFirst();
    }

    /**
     * A line such as {@code ZERO = Part.ZERO} initialises the new class just where the first moved initialiser stood.
     * That is the right moment for the step too, if only moved initialisers lie between them.
     */
    private boolean keepsItsMoment(Step step, Move move) {
        // A class that initialises quietly may be bypassed by callers, and then the new class would start first.
        if (move.scene().initialisesQuietly()) {
            return false;
        }
        var routes = new Routes(move, false);
        List<Element> aliased = move.those(member ->
                        member.isField() && routes.leavesStandIn(member) && !Symbols.isConstant(member.element()))
                .map(Member::element)
                .toList();
        Step first = steps.stream()
                .filter(each -> each.field().filter(move::moves).isPresent())
                .findFirst()
                .orElseThrow();
        return aliased.contains(first.field().orElseThrow())
                // Later steps run before the old class has its constants, so they must not run code that we cannot see.
                && (step.equals(first) || new Timeless(owner).holds(step.code(), Timeless.basicsOf(owner.type())))
                && aliased.stream().noneMatch(reach(step)::contains)
                && stayingBefore(step, move)
                        .allMatch(other -> other.offset() < first.offset()
                                && move.members().stream()
                                        .noneMatch(
                                                member -> reach(other).contains(member.element()) || member.isType()));
    }

    /** It moves too, and nothing that stays can change it before the step. */
    private boolean isSettled(Element element, Step step, Move move) {
        if (!move.carries(element)) {
            // The constants of an enum come before its other fields, and the new class is only reached through the
            // enum.
            return element.toString().equals("values()")
                    && owner.type().getKind() == ElementKind.ENUM
                    && owner.type().equals(element.getEnclosingElement());
        }
        if (!element.getKind().isField()) {
            return !Symbols.is(element, Modifier.SYNCHRONIZED) && move.moves(element);
        }
        return move.moves(element)
                && ((Symbols.is(element, Modifier.FINAL) && Library.isImmutable(element.asType()))
                        || stayingBefore(step, move)
                                .noneMatch(other -> reach(other).contains(element)));
    }

    private Stream<Step> stayingBefore(Step step, Move move) {
        return steps.stream()
                .filter(other -> other.offset() < step.offset()
                        && other.field().filter(move::moves).isEmpty());
    }

    private Reach reach(Step step) {
        return reaches.computeIfAbsent(step, key -> {
            var reach = new Reach(owner);
            reach.add(key.code());
            return reach;
        });
    }
}
