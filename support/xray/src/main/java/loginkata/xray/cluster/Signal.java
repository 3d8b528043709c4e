package loginkata.xray.cluster;

import java.util.BitSet;
import java.util.function.Predicate;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;

/**
 * A sign, from 0 to 1, that two members will move together, or that they will not. The weights are log-odds, fitted to
 * real extractions: see docs/xray.md.
 */
enum Signal {
    SHARED_FIELDS_AND_CALLS(1.53),
    WORDS_IN_NAMES(1.22),
    WORDS_IN_BODIES(1.29),
    IDENTIFIERS(0.81),
    POSITION(1.45),
    POSITION_OF_A_FIELDS_USERS(1.11),
    /** Not fitted: the extractions are single files, with no callers. */
    SAME_CALLERS(0.5),
    ONLY_ONE_IS_A_FIELD(-0.25),
    ONLY_ONE_IS_STATIC(-0.39),
    ONLY_ONE_IS_PUBLIC(-0.62),
    ONLY_ONE_OVERRIDES(-0.87);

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
            case WORDS_IN_NAMES -> Similarity.ofTerms(size, graph::wordsInName);
            // Long bodies share few of their words, however close they are. The root makes those few count.
            case WORDS_IN_BODIES ->
                Similarity.ofTerms(size, member -> Words.stemsIn(text(graph.declaration(member))))
                        .map(Math::sqrt);
            case IDENTIFIERS -> Similarity.ofTerms(size, graph::identifiersIn);
            case POSITION -> new Positions(graph).ofDeclarations();
            case POSITION_OF_A_FIELDS_USERS -> new Positions(graph).ofUsers();
            case SAME_CALLERS -> Similarity.ofTerms(size, graph::callersOf);
            case ONLY_ONE_IS_A_FIELD ->
                differ(graph, any -> true, declaration -> declaration.member().isField());
            case ONLY_ONE_IS_STATIC -> differ(graph, any -> true, declaration -> declaration.is(Trait.STATIC));
            case ONLY_ONE_IS_PUBLIC -> methodsDiffer(graph, Trait.PUBLIC);
            case ONLY_ONE_OVERRIDES -> methodsDiffer(graph, Trait.OVERRIDE);
        };
    }

    private static String text(Declaration declaration) {
        return declaration.comment() + " " + declaration.code();
    }

    private static Matrix methodsDiffer(MemberGraph graph, Trait trait) {
        return differ(graph, declaration -> declaration.member().isMethod(), declaration -> declaration.is(trait));
    }

    private static Matrix differ(MemberGraph graph, Predicate<Declaration> among, Predicate<Declaration> property) {
        BitSet compared = graph.where(among);
        BitSet having = graph.where(property);
        return Matrix.of(
                graph.size(), (a, b) -> compared.get(a) && compared.get(b) && having.get(a) != having.get(b) ? 1 : 0);
    }
}
