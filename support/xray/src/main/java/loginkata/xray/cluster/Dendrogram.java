package loginkata.xray.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Average-linkage clustering, by nearest-neighbour chains, which take quadratic time. */
final class Dendrogram {
    private final Matrix affinity;

    /** Each cluster that is not merged yet stands at the number of its first member. */
    private final BitSet open = new BitSet();

    private final List<List<Integer>> leaves = new ArrayList<>();
    private final List<BitSet> clusters = new ArrayList<>();

    Dendrogram(Matrix betweenMembers) {
        affinity = betweenMembers.copy();
        for (int member = 0; member < affinity.size(); member++) {
            open.set(member);
            leaves.add(new ArrayList<>(List.of(member)));
            remember(member);
        }
        Deque<Integer> chain = new ArrayDeque<>();
        while (open.cardinality() > 1) {
            int last = chain.isEmpty() ? open.nextSetBit(0) : chain.pop();
            int previous = chain.isEmpty() ? anyBut(last) : chain.getFirst();
            int nearest = nearestTo(last, previous);
            if (!chain.isEmpty() && nearest == previous) {
                chain.pop();
                merge(Math.min(last, nearest), Math.max(last, nearest));
            } else {
                chain.push(last);
                chain.push(nearest);
            }
        }
    }

    /** Every cluster that was formed, from single members to the whole class. */
    List<BitSet> clusters() {
        return clusters;
    }

    /** An order of the members in which each cluster is one stretch. */
    List<Integer> order() {
        return leaves.isEmpty() ? List.of() : leaves.get(0);
    }

    private int anyBut(int cluster) {
        return cluster == 0 ? open.nextSetBit(1) : 0;
    }

    /** A tie goes to {@code preferred}, or the chain could run in a circle. */
    private int nearestTo(int cluster, int preferred) {
        int nearest = preferred;
        for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
            if (other != cluster && affinity.at(cluster, other) > affinity.at(cluster, nearest)) {
                nearest = other;
            }
        }
        return nearest;
    }

    private void merge(int kept, int absorbed) {
        double keptSize = leaves.get(kept).size();
        double absorbedSize = leaves.get(absorbed).size();
        open.clear(absorbed);
        for (int other = open.nextSetBit(0); other >= 0; other = open.nextSetBit(other + 1)) {
            double sum = keptSize * affinity.at(kept, other) + absorbedSize * affinity.at(absorbed, other);
            affinity.set(kept, other, sum / (keptSize + absorbedSize));
        }
        leaves.get(kept).addAll(leaves.set(absorbed, List.of()));
        remember(kept);
    }

    private void remember(int cluster) {
        var members = new BitSet();
        leaves.get(cluster).forEach(members::set);
        clusters.add(members);
    }
}
