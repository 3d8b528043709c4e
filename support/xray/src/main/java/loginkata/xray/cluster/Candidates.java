package loginkata.xray.cluster;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Every cluster of every view of a class: a few hundred sets, one of which is usually close to the right one.
 *
 * @param together for each pair of members, the chance that one follows when the other moves
 * @param order the members, with related ones side by side
 */
record Candidates(List<Candidate> all, Matrix together, List<Integer> order) {
    private static final int SMALLEST = 4;
    private static final double LARGEST_SHARE = 0.8;

    static Candidates in(MemberGraph graph) {
        var affinity = new Affinity(graph);
        List<Dendrogram> dendrograms = affinity.views().map(Dendrogram::new).toList();
        Map<BitSet, Long> clusters = dendrograms.stream()
                .flatMap(dendrogram -> dendrogram.clusters().stream())
                .collect(groupingBy(cluster -> cluster, LinkedHashMap::new, counting()));
        Map<BitSet, Long> votes = new LinkedHashMap<>();
        clusters.forEach((cluster, views) -> variations(cluster, graph)
                .filter(set -> couldBeClass(set, graph))
                .forEach(set -> votes.merge(set, views, Long::sum)));
        List<Candidate> all = votes.entrySet().stream()
                .map(set -> new Candidate(set.getKey(), set.getValue()))
                .toList();
        return new Candidates(all, affinity.probabilities(), dendrograms.get(0).order());
    }

    private static Stream<BitSet> variations(BitSet cluster, MemberGraph graph) {
        return Stream.of(cluster, graph.withItsHelpers(cluster), graph.withItsHelpers(graph.withItsFields(cluster)));
    }

    private static boolean couldBeClass(BitSet cluster, MemberGraph graph) {
        int size = cluster.cardinality();
        return size >= SMALLEST && size <= LARGEST_SHARE * graph.size() && cluster.intersects(graph.methods());
    }
}
