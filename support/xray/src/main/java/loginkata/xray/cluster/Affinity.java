package loginkata.xray.cluster;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.xray.model.Declaration;
import loginkata.xray.model.Declaration.Trait;

/** All signals, added up: how strongly two members tend to move together. */
final class Affinity {
    private static final double BASE_LOG_ODDS = -3.55;

    /** Makes up for position, which such a pair cannot earn. */
    private static final double FIELD_WITH_METHOD = 0.5;

    private static final double ONLY_ONE_OVERRIDES = -0.84;
    private static final double EMPHASIS = 3;

    private final Map<Signal, Matrix> signals = new EnumMap<>(Signal.class);
    private final Matrix logOdds;

    Affinity(MemberGraph graph) {
        Matrix sum = Matrix.of(graph.size(), (a, b) -> prior(graph.declaration(a), graph.declaration(b)));
        for (Signal signal : Signal.values()) {
            Matrix strength = signal.in(graph);
            if (!strength.isZero()) {
                signals.put(signal, strength);
                sum = sum.plus(signal.weight(), strength);
            }
        }
        logOdds = sum;
    }

    private static double prior(Declaration a, Declaration b) {
        if (a.member().isField() != b.member().isField()) {
            return BASE_LOG_ODDS + FIELD_WITH_METHOD;
        }
        boolean methods = a.member().isMethod() && b.member().isMethod();
        return BASE_LOG_ODDS + (methods && a.is(Trait.OVERRIDE) != b.is(Trait.OVERRIDE) ? ONLY_ONE_OVERRIDES : 0);
    }

    /** The balanced view, then one that favours each signal: which of them tells most differs from class to class. */
    Stream<Matrix> views() {
        return Stream.concat(
                Stream.of(logOdds),
                signals.entrySet().stream()
                        .map(signal -> logOdds.plus(EMPHASIS * signal.getKey().weight(), signal.getValue())));
    }

    Matrix probabilities() {
        return Matrix.of(logOdds.size(), (a, b) -> 1 / (1 + Math.exp(-logOdds.at(a, b))));
    }
}
