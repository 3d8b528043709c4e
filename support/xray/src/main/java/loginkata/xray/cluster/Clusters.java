package loginkata.xray.cluster;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.xray.cluster.Shortlist.Candidate;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/**
 * The groups within a class.
 *
 * @param best up to five sets of members, best first; they may overlap
 * @param order the members, without constructors, with related ones side by side
 */
public record Clusters(List<List<Member>> best, List<Member> order) {
    /** Time and memory grow with the square of the members. */
    public static final int MAX_MEMBERS = 3000;

    private static final int COUNT = 5;
    private static final int SMALLEST = 4;
    private static final double LARGEST_SHARE = 0.8;

    public static Clusters of(ClassModel model) {
        var graph = new MemberGraph(model);
        if (graph.size() > MAX_MEMBERS) {
            return new Clusters(List.of(), List.of());
        }
        var affinity = new Affinity(graph);
        List<Dendrogram> dendrograms = affinity.views().map(Dendrogram::new).toList();
        Map<BitSet, Long> votes = dendrograms.stream()
                .flatMap(dendrogram -> dendrogram.clusters().stream())
                .flatMap(cluster -> Stream.of(cluster, graph.withItsHelpers(cluster)))
                .filter(cluster -> couldBeClass(cluster, graph))
                .collect(groupingBy(cluster -> cluster, LinkedHashMap::new, counting()));

        var plausibility = new Plausibility(graph, affinity.probabilities());
        List<Candidate> candidates = votes.entrySet().stream()
                .map(vote -> new Candidate(vote.getKey(), plausibility.of(vote.getKey(), vote.getValue())))
                .toList();
        return new Clusters(
                new Shortlist(candidates)
                        .pick(COUNT).stream().map(graph::members).toList(),
                dendrograms.get(0).order().stream().map(graph::member).toList());
    }

    private static boolean couldBeClass(BitSet cluster, MemberGraph graph) {
        int size = cluster.cardinality();
        return size >= SMALLEST
                && size <= LARGEST_SHARE * graph.size()
                && cluster.stream().anyMatch(member -> graph.member(member).isMethod());
    }
}
