package loginkata.xray.cluster;

import java.util.List;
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
    public static final int MAX_MEMBERS = 2000;

    private static final int COUNT = 5;

    public static Clusters of(ClassModel model) {
        if (model.declarations().size() > MAX_MEMBERS) {
            return new Clusters(List.of(), List.of());
        }
        var graph = new MemberGraph(model);
        Candidates candidates = Candidates.in(graph);
        var shortlist = new Shortlist(candidates.all(), new Plausibility(graph, candidates)::of);
        return new Clusters(
                shortlist.pick(COUNT).stream().map(graph::members).toList(),
                candidates.order().stream().map(graph::member).toList());
    }
}
