package loginkata.xray.cluster;

import java.util.BitSet;
import java.util.List;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Declaration.Trait;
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
        // An abstract method shows what belongs together, but it has no code that could move.
        BitSet bodiless = graph.where(declaration -> declaration.is(Trait.ABSTRACT));
        bodiless.and(graph.methods());
        return new Clusters(
                shortlist.pick(COUNT).stream()
                        .map(pick -> without(bodiless, pick))
                        .filter(pick -> !pick.isEmpty())
                        .distinct()
                        .map(graph::members)
                        .toList(),
                candidates.order().stream().map(graph::member).toList());
    }

    private static BitSet without(BitSet some, BitSet all) {
        var rest = (BitSet) all.clone();
        rest.andNot(some);
        return rest;
    }
}
