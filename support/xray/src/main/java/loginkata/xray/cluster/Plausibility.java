package loginkata.xray.cluster;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;

/**
 * How much a set of members looks like a class that a maintainer would extract, as a logarithm. The weights are fitted
 * to real extractions: see docs/xray.md.
 */
final class Plausibility {
    private static final double AFFINITY_KEPT_INSIDE = 2.4;
    private static final double METHOD_LENGTH = 0.73;
    private static final double VOTES = 0.26;
    private static final double SIZE = -0.4;
    private static final double NEEDS_FROM_THE_REST = -0.76;
    private static final double STRANDED_MEMBERS = -0.29;
    private static final double STRETCHES_IN_THE_FILE = -0.39;
    private static final double PUBLIC_METHODS = -1.73;
    private static final double ABSTRACT_METHODS = -6.09;
    private static final double SINGLE_METHOD = -1.77;

    private final MemberGraph graph;
    private final Matrix affinity;
    private final double[] totalAffinity;
    private final int[] fields;
    private final int[] others;
    private final BitSet freeToShare = new BitSet();

    Plausibility(MemberGraph graph, Matrix affinity) {
        this.graph = graph;
        this.affinity = affinity;
        int[] all = IntStream.range(0, graph.size()).toArray();
        totalAffinity = Arrays.stream(all)
                .mapToDouble(member -> affinity.sum(member, all))
                .toArray();
        fields = Arrays.stream(all)
                .filter(member -> graph.member(member).isField())
                .toArray();
        others = Arrays.stream(all)
                .filter(member -> !graph.member(member).isField())
                .toArray();
        Arrays.stream(fields)
                .filter(field -> graph.declaration(field).is(Trait.STATIC))
                .forEach(freeToShare::set);
        Arrays.stream(others).filter(other -> !graph.member(other).isMethod()).forEach(freeToShare::set);
    }

    /** {@code votes} is how often the clusterings came up with this set. It holds at least one method. */
    double of(BitSet set, long votes) {
        List<Declaration> methods = set.stream()
                .mapToObj(graph::declaration)
                .filter(declaration -> declaration.member().isMethod())
                .toList();
        return AFFINITY_KEPT_INSIDE * Math.log(affinityKeptInside(set))
                + METHOD_LENGTH * Math.log(meanLines(methods))
                + VOTES * Math.log((double) votes)
                + SIZE * Math.log(set.cardinality())
                + NEEDS_FROM_THE_REST * Math.log1p(needs(set))
                + STRANDED_MEMBERS * Math.log1p(graph.strandedBy(set))
                + STRETCHES_IN_THE_FILE * Math.log(stretches(set, fields) * stretches(set, others))
                + PUBLIC_METHODS * share(methods, Trait.PUBLIC)
                + ABSTRACT_METHODS * share(methods, Trait.ABSTRACT)
                + (methods.size() == 1 ? SINGLE_METHOD : 0);
    }

    private double affinityKeptInside(BitSet set) {
        int[] members = set.stream().toArray();
        double inside = 0;
        double total = 0;
        for (int member : members) {
            inside += affinity.sum(member, members);
            total += totalAffinity[member];
        }
        return inside / total;
    }

    private int needs(BitSet set) {
        BitSet needed = graph.usedBy(set);
        needed.andNot(set);
        needed.andNot(freeToShare);
        return needed.cardinality();
    }

    private static int stretches(BitSet set, int[] sequence) {
        int stretches = 0;
        for (int at = 0; at < sequence.length; at++) {
            if (set.get(sequence[at]) && (at == 0 || !set.get(sequence[at - 1]))) {
                stretches++;
            }
        }
        return Math.max(1, stretches);
    }

    private static double meanLines(List<Declaration> methods) {
        return methods.stream()
                .mapToInt(method -> method.member().lines())
                .average()
                .orElseThrow();
    }

    private static double share(List<Declaration> methods, Trait trait) {
        return methods.stream().filter(method -> method.is(trait)).count() / (double) methods.size();
    }
}
