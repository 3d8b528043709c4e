package loginkata.xray.cluster;

import static java.lang.Math.log;
import static java.lang.Math.log1p;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import loginkata.xray.model.Declaration.Trait;

/** Measures the {@link Merit}s of the candidates of one class. */
final class Plausibility {
    private final MemberGraph graph;
    private final Matrix together;
    private final Lookalikes lookalikes;
    private final List<Candidate> wordsInNames;
    private final List<BitSet> usersOfTypes;
    private final BitSet variables;
    private final BitSet publicMethods;
    private final BitSet overriding;
    private final int classLines;

    Plausibility(MemberGraph graph, Candidates candidates) {
        this.graph = graph;
        together = candidates.together();
        lookalikes = new Lookalikes(candidates.all());
        wordsInNames = graph.sharing(graph::wordsInName).stream()
                .map(members -> new Candidate(members, 0))
                .toList();
        usersOfTypes = graph.sharing(member ->
                graph.identifiersIn(member).stream().filter(Words::isTypeName).toList());
        variables = graph.where(declaration -> declaration.member().isField() && !declaration.isConstant());
        publicMethods = graph.where(declaration -> declaration.member().isMethod() && declaration.is(Trait.PUBLIC));
        overriding = graph.where(declaration -> declaration.is(Trait.OVERRIDE));
        classLines = lines(IntStream.range(0, graph.size()));
    }

    /** The logarithm of the candidate's chance, but for a constant. */
    double of(Candidate candidate) {
        return Arrays.stream(Merit.values())
                .mapToDouble(merit -> merit.weight() * measure(merit, candidate))
                .sum();
    }

    double measure(Merit merit, Candidate candidate) {
        BitSet set = candidate.set();
        double methods = candidate.countIn(graph.methods());
        return switch (merit) {
            case AFFINITY_KEPT_INSIDE -> log(affinityKeptInside(candidate));
            case PULL_ON_THE_NEAREST_OUTSIDER -> pullOnNearestOutsider(candidate);
            case VOTES -> log((double) candidate.votes());
            case VOTES_FOR_LOOKALIKES -> log(lookalikes.votesAround(candidate));
            case LOOKALIKES -> log(lookalikes.countAround(candidate));
            case ONE_WORD_NAMES_THEM ->
                wordsInNames.stream().mapToDouble(candidate::overlap).max().orElse(0);
            case TYPES_THAT_ONLY_THEY_USE -> log1p(ownTypes(set));
            case METHODS_NEEDED_FROM_THE_REST -> log1p(needs(set, graph.methods()));
            case FIELDS_NEEDED_FROM_THE_REST -> log1p(needs(set, variables));
            case FIELDS_THAT_THE_REST_NEEDS -> log1p(fieldsUsedByTheRest(set));
            case STRETCHES_OF_FIELDS -> log(stretches(candidate, graph.fields()));
            case STRETCHES_OF_METHODS -> log(stretches(candidate, graph.methods()));
            case METHOD_LENGTH -> log(lines(set.stream().filter(graph.methods()::get)) / methods);
            case SHARE_OF_THE_LINES -> lines(set.stream()) / (double) classLines;
            case PUBLIC_METHODS -> candidate.countIn(publicMethods) / methods;
            case OVERRIDING_METHODS -> candidate.countIn(overriding) / methods;
            case SINGLE_METHOD -> methods == 1 ? 1 : 0;
        };
    }

    private double affinityKeptInside(Candidate candidate) {
        double[] pull = together.sumOfRows(candidate.members());
        return candidate.set().stream().mapToDouble(member -> pull[member]).sum()
                / Arrays.stream(pull).sum();
    }

    /** Against the pull on the average insider. If it is high, the set stops short of its natural edge. */
    private double pullOnNearestOutsider(Candidate candidate) {
        double[] pull = together.sumOfRows(candidate.members());
        double inside = 0;
        double strongestOutside = 0;
        for (int member = 0; member < pull.length; member++) {
            if (candidate.set().get(member)) {
                inside += pull[member];
            } else {
                strongestOutside = Math.max(strongestOutside, pull[member]);
            }
        }
        return strongestOutside * (candidate.size() - 1) / inside;
    }

    private int ownTypes(BitSet set) {
        BitSet rest = graph.rest(set);
        return (int)
                usersOfTypes.stream().filter(users -> !users.intersects(rest)).count();
    }

    /** What everybody uses, such as a logger, is easily handed over, and counts for little. */
    private double needs(BitSet set, BitSet kind) {
        BitSet needed = graph.usedBy(set);
        needed.andNot(set);
        needed.and(kind);
        return needed.stream()
                .mapToDouble(member -> 1 / Math.sqrt(graph.usersOf(member).cardinality()))
                .sum();
    }

    private int fieldsUsedByTheRest(BitSet set) {
        BitSet rest = graph.rest(set);
        return (int) set.stream()
                .filter(member ->
                        graph.fields().get(member) && graph.usersOf(member).intersects(rest))
                .count();
    }

    /** In how many places of the file the candidate's members of this kind stand. */
    private static int stretches(Candidate candidate, BitSet kind) {
        int stretches = 0;
        for (int member : candidate.members()) {
            if (kind.get(member)) {
                int previous = kind.previousSetBit(member - 1);
                stretches += previous >= 0 && candidate.set().get(previous) ? 0 : 1;
            }
        }
        return Math.max(1, stretches);
    }

    private int lines(IntStream members) {
        return members.map(member -> graph.member(member).lines()).sum();
    }
}
