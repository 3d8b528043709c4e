package loginkata.extract.cut;

import com.sun.source.util.TreePath;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import loginkata.extract.effect.Exposure;
import loginkata.extract.effect.Steady;
import loginkata.extract.effect.Step;
import loginkata.extract.program.Member;
import loginkata.extract.program.Nodes;
import loginkata.extract.program.Owner;
import loginkata.extract.program.Reference;

/**
 * How moved code gets what it needs from the old object. Values are preferred to a reference back.
 *
 * @param shared fields that never change, of which the new object gets a copy
 * @param values for each method, the fields whose values it gets as arguments
 * @param back the ties that go through a reference to the old object
 * @param takeOwner the static methods that get this reference as an argument
 */
public record Link(List<Member> shared, Map<Member, List<Member>> values, List<Tie> back, Set<Member> takeOwner) {
    /** More arguments than this would be worse than the reference. */
    private static final int MOST_VALUES = 3;

    static Link of(Move move, Routes routes, List<Member> shared, boolean held) {
        List<Tie> ties = Tie.of(move, routes).stream()
                .filter(tie ->
                        tie.fieldRead(move.owner()).filter(shared::contains).isEmpty())
                .toList();
        Map<Member, List<Tie>> needs = new LinkedHashMap<>();
        for (Member member : move.those(each -> !each.isStatic()).toList()) {
            Set<Member> reached = reach(member, move, routes, new HashSet<>());
            needs.put(
                    member,
                    ties.stream().filter(tie -> reached.contains(tie.from())).toList());
        }
        needs.values().removeIf(List::isEmpty);
        Set<Member> referring = needs.keySet().stream()
                .filter(member -> !canPass(needs.getOrDefault(member, List.of()), member, move))
                .collect(Collectors.toCollection(HashSet::new));
        if (held && !referring.isEmpty()) {
            return new Link(shared, Map.of(), ties, Set.of());
        }
        // Methods that share a tie get at it in the same way.
        for (int known = -1; known < referring.size(); ) {
            known = referring.size();
            List<Tie> taken = referring.stream()
                    .flatMap(member -> needs.getOrDefault(member, List.of()).stream())
                    .toList();
            needs.keySet().stream()
                    .filter(member -> !Collections.disjoint(needs.getOrDefault(member, List.of()), taken))
                    .forEach(referring::add);
        }
        Map<Member, List<Member>> values = new LinkedHashMap<>();
        needs.forEach((member, its) -> values.put(member, fields(its, move)));
        values.keySet().removeAll(referring);
        return new Link(
                shared,
                values,
                ties.stream().filter(tie -> referring.contains(tie.from())).toList(),
                referring);
    }

    private static List<Member> fields(List<Tie> ties, Move move) {
        return ties.stream()
                .flatMap(tie -> tie.fieldRead(move.owner()).stream())
                .distinct()
                .toList();
    }

    private static Set<Member> reach(Member member, Move move, Routes routes, Set<Member> reached) {
        if (reached.add(member)) {
            move.owner().referencesIn(member).stream()
                    .filter(routes::isDirect)
                    .flatMap(use -> move.member(use.target()).stream())
                    .filter(Member::isInstanceMethod)
                    .forEach(callee -> reach(callee, move, routes, reached));
        }
        return reached;
    }

    private static boolean canPass(List<Tie> ties, Member method, Move move) {
        List<Member> fields = fields(ties, move);
        if (!(method.element() instanceof ExecutableElement executable)
                || executable.isVarArgs()
                || fields.size() > MOST_VALUES) {
            return false;
        }
        Set<String> variables = Nodes.variablesIn(method.path());
        return ties.stream().allMatch(tie -> tie.fieldRead(move.owner()).isPresent())
                && (method.isPrivate() || !move.wish().callers())
                && move.owner().uses(method).stream().allMatch(use -> use.call().isPresent())
                && fields.stream()
                        .allMatch(field -> !variables.contains(field.simpleName())
                                && Steady.during(method, field, move.program())
                                && !mayBeUnset(field, move));
    }

    /** Moved code may run, or make a lambda that runs later, before the final field has its value. */
    private static boolean mayBeUnset(Member field, Move move) {
        Owner owner = move.owner();
        Stream<TreePath> steps = Step.ofObject(owner.type(), move.program()).stream()
                .filter(step -> field.initialiser().isEmpty()
                        || step.offset() <= field.own().end())
                .map(Step::code);
        Stream<TreePath> statements = Constructor.of(owner).stream()
                .flatMap(constructor -> constructor.assignment(field).isPresent()
                        ? constructor.until(List.of(field)).stream()
                        : Stream.of(constructor.path())
                                .filter(whole -> field.initialiser().isEmpty()));
        boolean superclassGetsLambda = move.members().stream()
                        .flatMap(member -> Nodes.under(member.path()))
                        .anyMatch(node -> Nodes.defers(node.getLeaf()))
                && Exposure.indiscreetAncestor(owner.type(), move.program()).isPresent();
        return field.is(Modifier.FINAL)
                && (superclassGetsLambda
                        || Stream.concat(steps, statements)
                                .anyMatch(code -> Exposure.of(code, owner.type(), move.program())
                                        .mayTouch(move::movesInstanceMember)));
    }

    public List<Member> valuesOf(Member method) {
        return values.getOrDefault(method, List.of());
    }

    public boolean refersBack() {
        return !back.isEmpty();
    }

    public boolean goesBack(Reference use) {
        return back.stream().anyMatch(tie -> tie.use().node().equals(use.node()));
    }

    /** The fields of the old class that the new one gets by value. */
    public Stream<Member> copied() {
        return Stream.concat(shared.stream(), values.values().stream().flatMap(List::stream))
                .distinct();
    }
}
