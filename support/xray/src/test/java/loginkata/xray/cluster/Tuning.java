package loginkata.xray.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.xray.cluster.Regression.Choice;

/**
 * Fits the weights of {@link Affinity}, {@link Signal} and {@link Merit} to the tuning set, and prints them. The merits
 * depend on the signals' weights in the code, so enter those first and run it again.
 */
final class Tuning {
    private static final int PAIRS_PER_CASE = 300;

    /** A candidate whose F1 is higher by 0.05 counts e times as much as the right answer. */
    private static final double SHARPNESS = 20;

    private Tuning() {}

    public static void main(String[] args) throws Exception {
        List<Extraction> cases = RealExtractions.read(Path.of(args[0]), "tune");
        print(
                Stream.concat(Stream.of("BASE_LOG_ODDS", "PER_LOG_OF_CLASS_SIZE"), Stream.of(Signal.values()))
                        .toList(),
                Regression.fit(cases.stream().flatMap(Tuning::pairs).toList(), 0.0001));
        print(
                List.of(Merit.values()),
                Regression.fit(cases.stream().map(Tuning::candidates).toList(), 0.005));
    }

    /** Given that one member moved, did another? */
    private static Stream<Choice> pairs(Extraction extraction) {
        var graph = new MemberGraph(extraction.before());
        int[] moved = graph.where(declaration -> extraction.moved().contains(declaration.member())).stream()
                .toArray();
        List<Matrix> signals =
                Stream.of(Signal.values()).map(signal -> signal.in(graph)).toList();
        var random = new Random(1);
        List<Choice> choices = new ArrayList<>();
        while (choices.size() < PAIRS_PER_CASE) {
            int a = moved[random.nextInt(moved.length)];
            int b = random.nextInt(graph.size());
            if (a != b) {
                double[] follows = DoubleStream.concat(
                                DoubleStream.of(1, Math.log(graph.size())),
                                signals.stream().mapToDouble(signal -> signal.at(a, b)))
                        .toArray();
                double truth = extraction.moved().contains(graph.member(b)) ? 1 : 0;
                choices.add(new Choice(List.of(follows, new double[follows.length]), List.of(truth, 1 - truth), 1));
            }
        }
        return choices.stream();
    }

    /** Which candidate moved? A case in which none comes close says little. */
    private static Choice candidates(Extraction extraction) {
        var graph = new MemberGraph(extraction.before());
        Candidates candidates = Candidates.in(graph);
        var plausibility = new Plausibility(graph, candidates);
        List<double[]> merits = candidates.all().stream()
                .map(candidate -> Stream.of(Merit.values())
                        .mapToDouble(merit -> plausibility.measure(merit, candidate))
                        .toArray())
                .toList();
        double[] f1 = candidates.all().stream()
                .mapToDouble(candidate -> extraction.f1(graph.members(candidate.set())))
                .toArray();
        double[] truth = Regression.softmax(
                Arrays.stream(f1).map(score -> SHARPNESS * score).toArray());
        return new Choice(
                merits,
                Arrays.stream(truth).boxed().toList(),
                Math.pow(Arrays.stream(f1).max().orElseThrow(), 2));
    }

    private static void print(List<?> names, double[] weights) {
        IntStream.range(0, weights.length)
                .forEach(at -> System.out.printf(Locale.ROOT, "%s(%.2f)%n", names.get(at), weights[at]));
    }
}
