package loginkata.xray.cluster;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each candidate, the others that are nearly the same set. Each counts by how near it is. */
final class Lookalikes {
    /** Sets that differ more in size than this cannot be alike, which saves most comparisons. */
    private static final double MAX_SIZE_RATIO = 2;

    private static final class Tally {
        private double count;
        private double votes;

        void add(double likeness, Candidate other) {
            count += likeness;
            votes += likeness * (double) other.votes();
        }
    }

    private final Map<Candidate, Tally> tallies = new HashMap<>();

    Lookalikes(List<Candidate> candidates) {
        List<Candidate> bySize = candidates.stream()
                .sorted(Comparator.comparingInt(Candidate::size))
                .toList();
        for (int at = 0; at < bySize.size(); at++) {
            Candidate one = bySize.get(at);
            tally(one).add(1, one);
            for (int next = at + 1;
                    next < bySize.size() && bySize.get(next).size() <= MAX_SIZE_RATIO * one.size();
                    next++) {
                compare(one, bySize.get(next));
            }
        }
    }

    private void compare(Candidate one, Candidate other) {
        double overlap = one.overlap(other);
        if (overlap > 1 / MAX_SIZE_RATIO) {
            double likeness = Math.pow(overlap, 8);
            tally(one).add(likeness, other);
            tally(other).add(likeness, one);
        }
    }

    double countAround(Candidate candidate) {
        return tally(candidate).count;
    }

    double votesAround(Candidate candidate) {
        return tally(candidate).votes;
    }

    private Tally tally(Candidate candidate) {
        return tallies.computeIfAbsent(candidate, first -> new Tally());
    }
}
