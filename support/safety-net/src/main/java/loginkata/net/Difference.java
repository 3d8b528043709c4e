package loginkata.net;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Two transcripts of one scenario that are not the same. */
public record Difference(String scenario, String approved, String received) {
    /** The scenario with the least to read comes first. */
    public static final Comparator<Difference> SHORTEST_FIRST = Comparator.comparingLong(
                    (Difference difference) -> difference.approved.lines().count()
                            + difference.received.lines().count())
            .thenComparing(Difference::scenario);

    /** The time for a diff grows with the square of the changes, so a huge transcript is compared page by page. */
    private static final int PAGE = 500;

    /** Blank lines at the end do not count, since editors add and remove them. */
    public static Optional<Difference> between(String scenario, String approved, String received) {
        return approved.stripTrailing().equals(received.stripTrailing())
                ? Optional.empty()
                : Optional.of(new Difference(scenario, approved, received));
    }

    /**
     * The commands up to the last change, with the lines that differ: {@code "- "} before what was approved,
     * {@code "+ "} before what came instead, two spaces before a command.
     */
    public List<String> lines() {
        List<String> before = approved.stripTrailing().lines().toList();
        List<String> after = received.stripTrailing().lines().toList();
        List<String> lines = new ArrayList<>();
        int position = 0;
        for (int start = 0; start < Math.max(before.size(), after.size()); start += PAGE) {
            for (AbstractDelta<String> delta :
                    DiffUtils.diff(page(before, start), page(after, start)).getDeltas()) {
                int changed = Math.min(before.size(), start + delta.getSource().getPosition());
                before.subList(position, changed).stream()
                        .filter(line -> line.startsWith(">"))
                        .forEach(command -> lines.add("  " + command));
                delta.getSource().getLines().forEach(line -> lines.add("- " + line));
                delta.getTarget().getLines().forEach(line -> lines.add("+ " + line));
                position = changed + delta.getSource().size();
            }
        }
        return lines;
    }

    private static List<String> page(List<String> lines, int start) {
        return lines.subList(Math.min(start, lines.size()), Math.min(start + PAGE, lines.size()));
    }
}
