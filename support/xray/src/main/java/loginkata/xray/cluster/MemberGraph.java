package loginkata.xray.cluster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;
import loginkata.xray.model.Member;

/**
 * The members that could move, numbered in file order, and who uses whom. Constructors are left out: they touch every
 * field, and would tie all to all. A set of members is a {@link BitSet} of their numbers.
 */
final class MemberGraph {
    private final List<Declaration> declarations;
    private final List<BitSet> uses;
    private final List<BitSet> users;
    private final List<List<String>> callers = new ArrayList<>();

    MemberGraph(ClassModel model) {
        declarations = model.declarations().stream()
                .filter(declaration -> declaration.member().kind() != Member.Kind.CONSTRUCTOR)
                .toList();
        uses = Stream.generate(BitSet::new).limit(size()).toList();
        users = Stream.generate(BitSet::new).limit(size()).toList();
        Map<Member, Integer> numbers = new HashMap<>();
        for (int member = 0; member < size(); member++) {
            numbers.put(member(member), member);
            callers.add(new ArrayList<>());
        }
        for (int user = 0; user < size(); user++) {
            for (Member member : declaration(user).uses()) {
                int used = requireNonNull(numbers.get(member));
                uses.get(user).set(used);
                users.get(used).set(user);
            }
        }
        model.callers()
                .forEach((caller, methods) -> methods.forEach(method ->
                        callers.get(requireNonNull(numbers.get(method))).add(caller)));
    }

    int size() {
        return declarations.size();
    }

    Declaration declaration(int member) {
        return declarations.get(member);
    }

    Member member(int member) {
        return declaration(member).member();
    }

    List<Member> members(BitSet set) {
        return set.stream().mapToObj(this::member).toList();
    }

    List<String> callersOf(int member) {
        return callers.get(member);
    }

    BitSet usedBy(BitSet set) {
        return union(uses, set);
    }

    /** The member itself, those that it uses and those that use it. */
    int[] neighbourhood(int member) {
        var all = (BitSet) uses.get(member).clone();
        all.or(users.get(member));
        all.set(member);
        return all.stream().toArray();
    }

    /** The set, with the fields and private members that nothing else uses. */
    BitSet withItsHelpers(BitSet set) {
        var grown = (BitSet) set.clone();
        int before;
        do {
            before = grown.cardinality();
            BitSet rest = rest(grown);
            BitSet used = usedBy(grown);
            used.and(rest);
            used.stream()
                    .filter(member ->
                            member(member).isField() || declaration(member).is(Trait.PRIVATE))
                    .filter(member -> !users.get(member).intersects(rest))
                    .forEach(grown::set);
        } while (grown.cardinality() > before);
        return grown;
    }

    /** How many members outside the set use nothing but the set. */
    int strandedBy(BitSet set) {
        BitSet rest = rest(set);
        BitSet outsideUsers = union(users, set);
        outsideUsers.and(rest);
        return (int) outsideUsers.stream()
                .filter(member -> !uses.get(member).intersects(rest))
                .count();
    }

    private BitSet rest(BitSet set) {
        var rest = (BitSet) set.clone();
        rest.flip(0, size());
        return rest;
    }

    private static BitSet union(List<BitSet> sets, BitSet chosen) {
        var union = new BitSet();
        for (int at = chosen.nextSetBit(0); at >= 0; at = chosen.nextSetBit(at + 1)) {
            union.or(sets.get(at));
        }
        return union;
    }
}
