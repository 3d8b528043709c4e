package loginkata.xray.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/** Scores the suggestions, and three simpler methods, against real extractions. See docs/xray.md. */
final class Evaluation {
    private static final int SUGGESTIONS = 5;

    private final List<Extraction> cases;

    private Evaluation(List<Extraction> cases) {
        this.cases = cases;
    }

    /** Takes the folder of the clones, and {@code report} or {@code tune}. */
    public static void main(String[] args) throws Exception {
        var evaluation = new Evaluation(RealExtractions.read(Path.of(args[0]), args[1]));
        System.out.printf(
                "Mean best F1 and its standard error, on all %d cases and on the %d plain moves%n",
                evaluation.cases.size(),
                evaluation.cases.stream().filter(Extraction::plainMove).count());
        evaluation.print("Five equal slices", Evaluation::slices);
        evaluation.print("Linkage on fields and calls", model -> linkage(model, Signal.SHARED_FIELDS_AND_CALLS));
        evaluation.print(
                "Linkage on those, words, position",
                model -> linkage(model, Signal.SHARED_FIELDS_AND_CALLS, Signal.WORDS_IN_BODIES, Signal.POSITION));
        evaluation.print("kata xray", model -> Clusters.of(model).best());
    }

    private void print(String method, Function<ClassModel, List<List<Member>>> suggest) {
        double[] scores = cases.stream()
                .mapToDouble(extraction -> extraction.bestF1(suggest.apply(extraction.before())))
                .toArray();
        System.out.printf("%-34s %s   %s%n", method, mean(scores, any -> true), mean(scores, Extraction::plainMove));
    }

    private String mean(double[] scores, Predicate<Extraction> counted) {
        int[] chosen = IntStream.range(0, scores.length)
                .filter(at -> counted.test(cases.get(at)))
                .toArray();
        double mean =
                IntStream.of(chosen).mapToDouble(at -> scores[at]).average().orElseThrow();
        double squares = IntStream.of(chosen)
                .mapToDouble(at -> Math.pow(scores[at] - mean, 2))
                .sum();
        return String.format(Locale.ROOT, "%.3f +-%.3f", mean, Math.sqrt(squares) / chosen.length);
    }

    private static List<List<Member>> slices(ClassModel model) {
        var graph = new MemberGraph(model);
        List<Member> all = graph.members(graph.rest(new BitSet()));
        return IntStream.range(0, SUGGESTIONS)
                .mapToObj(
                        slice -> all.subList(slice * all.size() / SUGGESTIONS, (slice + 1) * all.size() / SUGGESTIONS))
                .toList();
    }

    /** Average linkage on the plain sum of the signals, cut into five clusters. */
    private static List<List<Member>> linkage(ClassModel model, Signal... signals) {
        var graph = new MemberGraph(model);
        var sum = new Matrix(graph.size());
        for (Signal signal : signals) {
            sum = sum.plus(1, signal.in(graph));
        }
        return cut(new Dendrogram(sum).clusters(), sum).stream()
                .map(graph::members)
                .toList();
    }

    /** Undoes the weakest merges. */
    private static List<BitSet> cut(List<BitSet> clusters, Matrix affinity) {
        List<BitSet> parts = new ArrayList<>(List.of(clusters.get(clusters.size() - 1)));
        while (parts.size() < SUGGESTIONS) {
            BitSet weakest = parts.stream()
                    .filter(part -> part.cardinality() > 1)
                    .min(Comparator.comparingDouble(part -> strength(halves(part, clusters), affinity)))
                    .orElseThrow();
            parts.remove(weakest);
            parts.addAll(halves(weakest, clusters));
        }
        return parts;
    }

    private static List<BitSet> halves(BitSet whole, List<BitSet> clusters) {
        BitSet larger = clusters.subList(0, clusters.indexOf(whole)).stream()
                .filter(whole::intersects)
                .max(Comparator.comparingInt(BitSet::cardinality))
                .orElseThrow();
        var smaller = (BitSet) whole.clone();
        smaller.andNot(larger);
        return List.of(larger, smaller);
    }

    private static double strength(List<BitSet> halves, Matrix affinity) {
        double[] pull = affinity.sumOfRows(halves.get(0).stream().toArray());
        return halves.get(1).stream()
                        .mapToDouble(member -> pull[member])
                        .average()
                        .orElseThrow()
                / halves.get(0).cardinality();
    }
}
