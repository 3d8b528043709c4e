package loginkata.xray.cluster;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/** Scores the suggestions, and three simpler methods, against real extractions. See docs/xray.md. */
final class Evaluation {
    private static final int SUGGESTIONS = 5;

    private static final List<Method> METHODS = List.of(
            new Method("Five slices", Evaluation::slices),
            new Method("Structure", model -> linkage(model, Signal.SHARED_FIELDS_AND_CALLS)),
            new Method(
                    "+ words, position",
                    model -> linkage(model, Signal.SHARED_FIELDS_AND_CALLS, Signal.WORDS_IN_BODIES, Signal.POSITION)),
            new Method("kata xray", model -> Clusters.of(model).best()));

    private record Method(String name, Function<ClassModel, List<List<Member>>> suggest) {}

    private Evaluation() {}

    /** Takes the folder of the clones, and {@code report} or {@code tune}. */
    public static void main(String[] args) throws Exception {
        List<Extraction> cases = RealExtractions.read(Path.of(args[0]), args[1]);
        printRow("Mean best F1", "Cases", METHODS.stream().map(Method::name));
        print("All", cases, any -> true);
        print("Plain moves", cases, Extraction::plainMove);
        print("Under 50 members", cases, extraction -> members(extraction) < 50);
        print("50 to 99 members", cases, extraction -> members(extraction) >= 50 && members(extraction) < 100);
        print("100 members or more", cases, extraction -> members(extraction) >= 100);
    }

    private static int members(Extraction extraction) {
        return new MemberGraph(extraction.before()).size();
    }

    private static void print(String name, List<Extraction> cases, Predicate<Extraction> counted) {
        List<Extraction> group = cases.stream().filter(counted).toList();
        printRow(name, String.valueOf(group.size()), METHODS.stream().map(method -> meanAndError(method, group)));
    }

    private static void printRow(String name, String count, Stream<String> cells) {
        System.out.printf(
                "%-20s %5s%s%n", name, count, cells.map("%20s"::formatted).collect(joining()));
    }

    private static String meanAndError(Method method, List<Extraction> cases) {
        double[] scores = cases.stream()
                .mapToDouble(extraction -> extraction.bestF1(method.suggest().apply(extraction.before())))
                .toArray();
        double mean = Arrays.stream(scores).average().orElseThrow();
        double squares =
                Arrays.stream(scores).map(score -> Math.pow(score - mean, 2)).sum();
        return String.format(Locale.ROOT, "%.3f +-%.3f", mean, Math.sqrt(squares) / scores.length);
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
