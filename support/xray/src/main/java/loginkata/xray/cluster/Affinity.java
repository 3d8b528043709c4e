package loginkata.xray.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** All signals, added up: how strongly two members tend to move together. */
final class Affinity {
    private static final double BASE_LOG_ODDS = -0.55;
    private static final double PER_LOG_OF_CLASS_SIZE = -0.41;
    private static final double EMPHASIS = 6;

    private final List<Matrix> attractions = new ArrayList<>();
    private final Matrix logOdds;

    Affinity(MemberGraph graph) {
        double base = BASE_LOG_ODDS + PER_LOG_OF_CLASS_SIZE * Math.log(graph.size());
        Matrix sum = Matrix.of(graph.size(), (a, b) -> base);
        for (Signal signal : Signal.values()) {
            Matrix strength = signal.in(graph);
            sum = sum.plus(signal.weight(), strength);
            if (signal.weight() > 0 && !strength.isZero()) {
                attractions.add(strength);
            }
        }
        logOdds = sum;
    }

    /** The balanced view, then one that favours each signal: which of them tells most differs from class to class. */
    Stream<Matrix> views() {
        return Stream.concat(Stream.of(logOdds), attractions.stream().map(signal -> logOdds.plus(EMPHASIS, signal)));
    }

    Matrix probabilities() {
        return logOdds.map(odds -> 1 / (1 + Math.exp(-odds)));
    }
}
