package loginkata.xray.split;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Member;

/**
 * The suggestions that can all be carried out, since no member is in two of them.
 *
 * @param cuts easiest first
 */
public record Plan(List<Cut> cuts) {
    /** A suggestion that loses more than this to better ones is an alternative to them, not a further step. */
    private static final double MAX_LOSS = 1.0 / 3;

    static Plan of(List<Cut> suggestions, ClassModel model) {
        List<Cut> cuts = new ArrayList<>();
        Set<Member> taken = new HashSet<>();
        for (Cut suggestion : suggestions) {
            List<Member> free = suggestion.members().stream()
                    .filter(member -> !taken.contains(member))
                    .toList();
            if (free.size() >= (1 - MAX_LOSS) * suggestion.members().size()) {
                cuts.add(Cut.of(suggestion.name(), free, model));
                taken.addAll(free);
            }
        }
        cuts.sort(Comparator.comparing(Cut::price, Price.CHEAPEST_FIRST));
        return new Plan(List.copyOf(cuts));
    }

    /** Empty for a member that stays. */
    public Optional<Cut> cutOf(Member member) {
        return cuts.stream().filter(cut -> cut.members().contains(member)).findFirst();
    }
}
