package loginkata.xray.cluster;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;

/**
 * Picks a few candidates so that, whichever one a maintainer has in mind, a pick is likely to be close to it. The most
 * plausible few would not do: they are variations of one set.
 */
final class Shortlist {
    private static final int CONSIDERED = 200;

    /** Picks that overlap more than this would read as the same advice twice. */
    private static final double MAX_OVERLAP = 0.8;

    private record Rated(Candidate candidate, double plausibility) {}

    private final List<Candidate> candidates;
    private final double[] chance;
    private final Matrix overlap;

    Shortlist(List<Candidate> all, ToDoubleFunction<Candidate> plausibility) {
        List<Rated> best = all.stream()
                .map(candidate -> new Rated(candidate, plausibility.applyAsDouble(candidate)))
                .sorted(Comparator.comparingDouble(Rated::plausibility).reversed())
                .limit(CONSIDERED)
                .toList();
        candidates = best.stream().map(Rated::candidate).toList();
        chance = best.stream()
                .mapToDouble(rated -> Math.exp(rated.plausibility()))
                .toArray();
        overlap = Matrix.of(candidates.size(), (a, b) -> candidates.get(a).overlap(candidates.get(b)));
        for (int candidate = 0; candidate < candidates.size(); candidate++) {
            overlap.set(candidate, candidate, 1);
        }
    }

    /** The most plausible pick comes first. */
    List<BitSet> pick(int count) {
        List<Integer> picks = new ArrayList<>();
        for (int round = 0; round < count; round++) {
            bestAdditionTo(picks).ifPresent(picks::add);
        }
        // An early pick had to stand for many candidates. Now that it has company, a sharper one may be better.
        for (int round = picks.size(); round > 0; round--) {
            picks.remove(0);
            bestAdditionTo(picks).ifPresent(picks::add);
        }
        return picks.stream().sorted().map(pick -> candidates.get(pick).set()).toList();
    }

    private OptionalInt bestAdditionTo(List<Integer> picks) {
        double[] covered = new double[candidates.size()];
        for (int candidate = 0; candidate < covered.length; candidate++) {
            for (int pick : picks) {
                covered[candidate] = Math.max(covered[candidate], overlap.at(pick, candidate));
            }
        }
        OptionalInt best = OptionalInt.empty();
        double bestGain = 0;
        for (int addition = 0; addition < covered.length; addition++) {
            double gain = covered[addition] > MAX_OVERLAP ? 0 : expectedGain(addition, covered);
            if (gain > bestGain) {
                best = OptionalInt.of(addition);
                bestGain = gain;
            }
        }
        return best;
    }

    private double expectedGain(int addition, double[] covered) {
        double gain = 0;
        for (int candidate = 0; candidate < covered.length; candidate++) {
            double improvement = overlap.at(addition, candidate) - covered[candidate];
            gain += improvement > 0 ? chance[candidate] * improvement : 0;
        }
        return gain;
    }
}
