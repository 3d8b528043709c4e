package loginkata.extract.cut;

import com.sun.source.tree.ReturnTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import loginkata.extract.effect.Exposure;
import loginkata.extract.effect.Library;
import loginkata.extract.effect.Step;
import loginkata.extract.effect.Timeless;
import loginkata.extract.program.Annotations;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Reference;

/** Finds a moment for making the new object at which no code can tell that initialisers have changed their order. */
final class Births {
    /** Either a birth, or the fields that prevent one. */
    record Result(Optional<Birth> birth, List<Obstacle> obstacles) {}

    private static final int IN_CONSTRUCTORS = Integer.MAX_VALUE;

    private final Move move;
    private final Owner owner;
    private final List<Constructor> constructors;
    private final List<Step> moving = new ArrayList<>();
    private final List<Step> staying = new ArrayList<>();
    private final List<Member> fields;
    private final List<Tie> ties;

    Births(Move move, List<Tie> ties) {
        this.move = move;
        this.ties = ties;
        this.owner = move.owner();
        this.constructors = Constructor.of(owner);
        this.fields = move.those(Member::isInstanceField).toList();
        for (Step step : Step.ofObject(owner.type(), move.program())) {
            (step.field().filter(move::moves).isPresent() ? moving : staying).add(step);
        }
    }

    Result find() {
        List<Member> stable = owner.members().stream()
                .filter(field ->
                        ties.stream().anyMatch(tie -> tie.use().target().equals(field.element())) && isStable(field))
                .toList();
        List<Member> finals = fields.stream().filter(Member::isBlankFinal).toList();
        List<Member> assigned = fields.stream()
                .filter(field -> field.isBlankFinal() || isSetByConstructors(field))
                .toList();
        List<Member> early =
                stable.stream().filter(field -> field.initialiser().isPresent()).toList();
        return Stream.<Supplier<Result>>of(
                        () -> attempt(assigned, stable), () -> attempt(finals, stable), () -> attempt(finals, early))
                .map(Supplier::get)
                .filter(result -> result.birth().isPresent())
                .findFirst()
                .orElseGet(() -> attempt(finals, List.of()));
    }

    /** Set once, while the object is made. */
    private boolean isStable(Member field) {
        if (!field.isInstanceField()
                || Annotations.active(field.element()).isPresent()
                || move.scene().reflectiveUser(field).isPresent()) {
            return false;
        }
        long writes = owner.uses(field).stream().filter(Reference::isAssigned).count();
        return (field.is(Modifier.FINAL) || field.isPrivate())
                && (field.initialiser().isPresent()
                        ? writes == 0
                        : isSetByConstructors(field) && writes == constructors.size());
    }

    private boolean isSetByConstructors(Member field) {
        return field.initialiser().isEmpty()
                && constructors.stream().allMatch(each -> each.assignment(field).isPresent());
    }

    private Result attempt(List<Member> given, List<Member> shared) {
        List<Obstacle> obstacles = new ArrayList<>();
        given.stream()
                .filter(field -> !isSetByConstructors(field))
                .forEach(
                        field -> obstacles.add(
                                new Obstacle(
                                        field,
                                        "Set it with one plain statement in each constructor: it is final, so its value must be passed to the new class.")));
        moving.stream()
                .filter(step -> needsOldObject(step, given, shared))
                .forEach(step -> obstacles.add(new Obstacle(
                        fieldOf(step),
                        "Free its initialiser from " + owner.name()
                                + ": it uses the old object, which is not ready when the new one is made.")));
        if (!obstacles.isEmpty()) {
            return new Result(Optional.empty(), obstacles);
        }
        List<Integer> places = places(shared);
        if (given.isEmpty()
                && shared.stream().allMatch(field -> field.initialiser().isPresent())) {
            List<Obstacle> fewest = List.of();
            for (int place : places) {
                if (staying.stream().noneMatch(step -> step.offset() <= place && touchesMoved(step.code()))) {
                    List<Obstacle> reordered = reordered(place, shared, true);
                    if (reordered.isEmpty()) {
                        return new Result(
                                Optional.of(new Birth(given, shared, late(shared), List.of(), place)), List.of());
                    }
                    fewest = fewest.isEmpty() || reordered.size() < fewest.size() ? reordered : fewest;
                }
            }
            return new Result(Optional.empty(), fewest);
        }
        return inConstructors(given, shared, places.get(0));
    }

    private Result inConstructors(List<Member> given, List<Member> shared, int place) {
        List<Member> needed = Stream.concat(
                        given.stream(),
                        shared.stream().filter(field -> field.initialiser().isEmpty()))
                .toList();
        Set<Member> tooLate = new LinkedHashSet<>();
        boolean calm = true;
        for (Constructor constructor : constructors) {
            boolean used = staying.stream().anyMatch(step -> touchesMoved(step.code()));
            List<Reference> reads = given.stream()
                    .flatMap(field -> constructor.earlyReads(field, needed).stream())
                    .toList();
            for (TreePath statement : constructor.until(needed)) {
                Optional<Constructor.Assignment> setting =
                        constructor.asAssignment(statement).filter(constructor::isFirst);
                TreePath code = setting.map(Constructor.Assignment::value).orElse(statement);
                used |= Exposure.without(reads, code, owner.type(), move.program())
                                .mayTouch(move::movesInstanceMember)
                        || Nodes.runAtOnce(code).anyMatch(node -> node.getLeaf() instanceof ReturnTree)
                        || setting.filter(each -> fields.contains(each.field()) && !given.contains(each.field()))
                                .isPresent();
                if (used) {
                    setting.map(Constructor.Assignment::field)
                            .filter(needed::contains)
                            .ifPresent(tooLate::add);
                }
                calm = calm
                        && (constructor.isPlain(code) || (isTimeless(code, element -> false) && !usesVariables(code)));
            }
        }
        String reason = "Set it before other code can use the object: it is final, and the constructors of "
                + owner.name() + " may need the new class before its value is known.";
        List<Obstacle> obstacles = tooLate.isEmpty()
                ? reordered(IN_CONSTRUCTORS, shared, calm)
                : tooLate.stream().map(field -> new Obstacle(field, reason)).toList();
        if (!obstacles.isEmpty()) {
            return new Result(Optional.empty(), obstacles);
        }
        List<Member> inOrder = given.stream()
                .sorted(Comparator.comparingInt(field -> owner.unit()
                        .span(constructors
                                .get(0)
                                .assignment(field)
                                .orElseThrow()
                                .statement()
                                .getLeaf())
                        .start()))
                .toList();
        return new Result(Optional.of(new Birth(inOrder, shared, late(shared), constructors, place)), List.of());
    }

    /** Where the field could be declared, best first. It must follow the fields that it copies. */
    private List<Integer> places(List<Member> shared) {
        int earliest =
                shared.stream().mapToInt(field -> field.extent().end()).max().orElse(0);
        List<Member> all =
                owner.members().stream().filter(Member::isInstanceField).toList();
        List<Integer> places = new ArrayList<>();
        fields.forEach(field -> places.add(field.extent().start()));
        for (int index = all.size() - 1; index >= 0; index--) {
            places.add(all.get(index).extent().end());
        }
        places.add(owner.startOfInstanceCode());
        return places.stream().filter(place -> place >= earliest).toList();
    }

    /** @param calm whether the statements of the constructors that would now run first are timeless */
    private List<Obstacle> reordered(int place, List<Member> shared, boolean calm) {
        Predicate<Element> settled = element -> (move.movesInstanceMember(element)
                        && element.getKind().isField())
                || (owner.member(element).filter(shared::contains).isPresent() && Library.isImmutable(element.asType()))
                || Timeless.basicsOf(owner.type()).test(element);
        List<Obstacle> obstacles = new ArrayList<>();
        for (Step step : moving) {
            boolean timeless = isTimeless(step.code(), settled);
            staying.stream()
                    .filter(other -> (other.offset() <= place) != (other.offset() < step.offset()))
                    .filter(other -> touchesMoved(other.code())
                            || !(timeless || isTimeless(other.code(), Timeless.basicsOf(owner.type()))))
                    .map(Step::toString)
                    .findFirst()
                    .or(() -> timeless || calm ? Optional.empty() : Optional.of("the constructor"))
                    .ifPresent(other -> obstacles.add(new Obstacle(
                            fieldOf(step),
                            "Make its initialiser independent of " + other
                                    + ": the two would run in the opposite order.")));
        }
        return obstacles;
    }

    private boolean needsOldObject(Step step, List<Member> given, List<Member> shared) {
        if (isIdleCallback(step)) {
            // In the new constructor, such a name would mean the parameter, which does not follow the field.
            return move.program()
                    .references(step.code())
                    .flatMap(use -> owner.member(use.target()).stream())
                    .anyMatch(field -> given.contains(field) && !field.is(Modifier.FINAL));
        }
        return exposure(step.code())
                .mayTouch(element -> owner.member(element)
                        .filter(member -> shared.contains(member)
                                ? member.initialiser().isPresent()
                                        && member.own().end() < step.offset()
                                : move.moves(element)
                                        && !given.contains(member)
                                        && !member.is(Modifier.SYNCHRONIZED)
                                        && (member.isPrivate() || !move.scene().isMocked()))
                        .isEmpty());
    }

    private List<Member> late(List<Member> shared) {
        return moving.stream()
                .dropWhile(step -> !isTied(step)
                        && !exposure(step.code())
                                .mayTouch(element -> owner.member(element)
                                        .filter(member -> shared.contains(member) || member.isBlankFinal())
                                        .isPresent()))
                .map(this::fieldOf)
                .toList();
    }

    private boolean isTied(Step step) {
        return ties.stream().anyMatch(tie -> tie.from().equals(fieldOf(step)));
    }

    /** No other initialiser that moves can call it, so it runs only once the new object is there. */
    private boolean isIdleCallback(Step step) {
        return step.onlyMakesCallback(move.program())
                && moving.stream()
                        .noneMatch(other -> !other.onlyMakesCallback(move.program())
                                && exposure(other.code())
                                        .mayTouch(element -> moving.stream()
                                                .anyMatch(callback ->
                                                        callback.field().equals(Optional.of(element))
                                                                && callback.onlyMakesCallback(move.program()))));
    }

    /** With the arguments of a constructor, even harmless code can fail for one object and not for the next. */
    private boolean usesVariables(TreePath code) {
        return move.program()
                .references(code)
                .anyMatch(use -> use.target().getKind() == ElementKind.PARAMETER
                        || use.target().getKind() == ElementKind.LOCAL_VARIABLE);
    }

    private boolean isTimeless(TreePath code, Predicate<Element> settled) {
        return new Timeless(owner).holds(code, settled);
    }

    private boolean touchesMoved(TreePath code) {
        return exposure(code).mayTouch(move::movesInstanceMember);
    }

    private Exposure exposure(TreePath code) {
        return Exposure.of(code, owner.type(), move.program());
    }

    private Member fieldOf(Step step) {
        return step.field().flatMap(owner::member).orElseThrow();
    }
}
