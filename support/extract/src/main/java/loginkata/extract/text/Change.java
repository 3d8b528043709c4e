package loginkata.extract.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One file before and after. A new file has no before. */
public record Change(Optional<Source> before, Source after) {
    private static final int CONTEXT_LINES = 3;

    public Path path() {
        return after.path();
    }

    /** A unified diff as git prints it. The lines keep their carriage returns, so that it applies. */
    public List<String> diff(String name) {
        List<String> old = before.map(Change::linesOf).orElse(List.of());
        var patch = DiffUtils.diff(old, linesOf(after), new MyersDiffWithLinearSpace<>());
        List<String> hunks = UnifiedDiffUtils.generateUnifiedDiff("", "", old, patch, CONTEXT_LINES);
        var lines = new ArrayList<>(List.of(before.isPresent() ? "--- a/" + name : "--- /dev/null", "+++ b/" + name));
        for (String line : removalsFirst(hunks.subList(Math.min(2, hunks.size()), hunks.size()))) {
            if (line.startsWith("@@")) {
                lines.add(before.isPresent() ? line : line.replace("-1,0", "-0,0"));
            } else if (line.endsWith("\n")) {
                lines.add(line.substring(0, line.length() - 1));
            } else {
                lines.addAll(List.of(line, "\\ No newline at end of file"));
            }
        }
        return lines;
    }

    /** Within each run of changed lines, as people are used to. */
    private static List<String> removalsFirst(List<String> lines) {
        List<String> ordered = new ArrayList<>();
        int added = 0;
        for (String line : lines) {
            ordered.add(ordered.size() - (line.startsWith("-") ? added : 0), line);
            added = line.startsWith("+") ? added + 1 : line.startsWith("-") ? added : 0;
        }
        return ordered;
    }

    private static List<String> linesOf(Source source) {
        return List.of(source.text().split("(?<=\n)", 0));
    }
}
