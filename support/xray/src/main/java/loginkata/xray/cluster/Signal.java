package loginkata.xray.cluster;

import java.util.LinkedHashSet;
import loginkata.xray.model.Declaration;

/** A sign that two members belong together. The weights are log-odds, fitted to real extractions: see docs/xray.md. */
enum Signal {
    SHARED_FIELDS_AND_CALLS(2.76),
    WORDS_IN_NAMES(1.33),
    WORDS_IN_BODIES(2.14),
    IDENTIFIERS(1.24),
    POSITION(2.06),
    SAME_CALLERS(0.5);

    /** The distance, as a share of the class, at which nearness has fallen to 1/e. */
    private static final double REACH = 0.15;

    private final double weight;

    Signal(double weight) {
        this.weight = weight;
    }

    double weight() {
        return weight;
    }

    Matrix in(MemberGraph graph) {
        int size = graph.size();
        return switch (this) {
            case SHARED_FIELDS_AND_CALLS -> Similarity.ofWalks(graph);
            case WORDS_IN_NAMES ->
                Similarity.ofTerms(
                        size,
                        member -> new LinkedHashSet<>(
                                Words.stemsIn(graph.member(member).name())));
            case WORDS_IN_BODIES -> Similarity.ofTerms(size, member -> Words.stemsIn(text(graph.declaration(member))));
            case IDENTIFIERS ->
                Similarity.ofTerms(
                        size,
                        member -> new LinkedHashSet<>(
                                Words.identifiersIn(graph.declaration(member).code())));
            case POSITION -> Matrix.of(size, (a, b) -> nearness(graph, a, b));
            case SAME_CALLERS -> Similarity.ofTerms(size, graph::callersOf);
        };
    }

    private static String text(Declaration declaration) {
        return declaration.comment() + " " + declaration.code();
    }

    /** Fields stand at the top by custom, so their distance from a method says nothing. */
    private static double nearness(MemberGraph graph, int a, int b) {
        boolean comparable = graph.member(a).isField() == graph.member(b).isField();
        return comparable ? Math.exp(-Math.abs(a - b) / (REACH * graph.size())) : 0;
    }
}
