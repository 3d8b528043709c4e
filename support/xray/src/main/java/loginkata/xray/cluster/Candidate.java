package loginkata.xray.cluster;

import java.util.BitSet;

/** A set of members that could be suggested, in the three forms that the inner loops need. */
final class Candidate {
    private final BitSet set;
    private final int[] members;
    private final long[] words;
    private final long votes;

    /** {@code votes} is how often the clusterings came up with this set. */
    Candidate(BitSet set, long votes) {
        this.set = set;
        this.members = set.stream().toArray();
        this.words = set.toLongArray();
        this.votes = votes;
    }

    BitSet set() {
        return set;
    }

    int[] members() {
        return members;
    }

    int size() {
        return members.length;
    }

    long votes() {
        return votes;
    }

    int countIn(BitSet others) {
        int count = 0;
        for (int member : members) {
            count += others.get(member) ? 1 : 0;
        }
        return count;
    }

    /** The F1 measure: 0 for disjoint sets, 1 for equal ones. */
    double overlap(Candidate other) {
        int common = 0;
        for (int at = Math.min(words.length, other.words.length) - 1; at >= 0; at--) {
            long both = words[at] & other.words[at];
            common += both == 0 ? 0 : Long.bitCount(both);
        }
        return 2.0 * common / (size() + other.size());
    }
}
