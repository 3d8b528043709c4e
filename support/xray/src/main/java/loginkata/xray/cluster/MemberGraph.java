package loginkata.xray.cluster;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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
    private final BitSet fields;
    private final BitSet methods;
    private final List<Set<String>> identifiers;
    private final List<BitSet> uses;
    private final List<BitSet> users;
    private final List<List<String>> callers = new ArrayList<>();

    MemberGraph(ClassModel model) {
        declarations = model.declarations().stream()
                .filter(declaration -> declaration.member().kind() != Member.Kind.CONSTRUCTOR)
                .toList();
        fields = where(declaration -> declaration.member().isField());
        methods = where(declaration -> declaration.member().isMethod());
        identifiers = declarations.stream()
                .<Set<String>>map(declaration -> new LinkedHashSet<>(Words.identifiersIn(declaration.code())))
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

    Set<String> wordsInName(int member) {
        return new LinkedHashSet<>(Words.stemsIn(member(member).name()));
    }

    Set<String> identifiersIn(int member) {
        return identifiers.get(member);
    }

    BitSet fields() {
        return fields;
    }

    BitSet methods() {
        return methods;
    }

    BitSet where(Predicate<Declaration> test) {
        var set = new BitSet();
        for (int member = 0; member < size(); member++) {
            set.set(member, test.test(declaration(member)));
        }
        return set;
    }

    /** For each term that several members have, those members. */
    List<BitSet> sharing(IntFunction<Collection<String>> terms) {
        Map<String, BitSet> byTerm = new HashMap<>();
        for (int member = 0; member < size(); member++) {
            for (String term : terms.apply(member)) {
                byTerm.computeIfAbsent(term, first -> new BitSet()).set(member);
            }
        }
        return byTerm.values().stream().filter(set -> set.cardinality() > 1).toList();
    }

    BitSet usersOf(int member) {
        return users.get(member);
    }

    BitSet usedBy(BitSet set) {
        var used = new BitSet();
        for (int user = set.nextSetBit(0); user >= 0; user = set.nextSetBit(user + 1)) {
            used.or(uses.get(user));
        }
        return used;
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

    /** The set, with each field on the side of most of its users. */
    BitSet withItsFields(BitSet set) {
        var methodsAndTypes = (BitSet) set.clone();
        methodsAndTypes.andNot(fields);
        var settled = (BitSet) methodsAndTypes.clone();
        set.stream().filter(member -> users.get(member).isEmpty()).forEach(settled::set);
        usedBy(methodsAndTypes).stream().filter(fields::get).forEach(field -> {
            var inside = (BitSet) users.get(field).clone();
            inside.and(methodsAndTypes);
            settled.set(field, 2 * inside.cardinality() > users.get(field).cardinality());
        });
        return settled;
    }

    BitSet rest(BitSet set) {
        var rest = (BitSet) set.clone();
        rest.flip(0, size());
        return rest;
    }
}
