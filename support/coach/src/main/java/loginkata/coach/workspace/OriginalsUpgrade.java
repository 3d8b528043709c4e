package loginkata.coach.workspace;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.series.Series;

/** Upgrades the files whose checksums {@link Originals} keeps, and those checksums. */
final class OriginalsUpgrade {
    private static final String SUPPORT = "support/";

    private final Changes changes;
    private final SortedMap<String, String> lines = new TreeMap<>();

    OriginalsUpgrade(Changes changes) throws IOException {
        this.changes = changes;
        changes.text(Originals.FILE).orElse("").lines().forEach(this::list);
    }

    void to(Map<String, String> fresh) throws IOException {
        for (String path : List.copyOf(lines.keySet())) {
            if (path.startsWith(SUPPORT) && !fresh.containsKey(path)) {
                lines.remove(path);
                changes.delete(path);
            }
        }
        Set<String> frame = testFrame();
        for (Map.Entry<String, String> file : fresh.entrySet()) {
            String path = file.getKey();
            if (path.startsWith(SUPPORT)) {
                replace(path, file.getValue());
            } else if (path.startsWith(Skeleton.SCENARIOS) || frame.contains(path)) {
                replaceUnlessEdited(path, file.getValue());
            }
        }
        changes.write(Originals.FILE, String.join("", lines.values()));
    }

    /** The tests by which Maven runs the net. No step changes them, so they fit any code. */
    private static Set<String> testFrame() {
        Series series = Series.bundled();
        Map<String, String> last = series.treeAt(series.last()).files();
        var frame = new TreeMap<>(series.treeAt(0).files());
        frame.entrySet()
                .removeIf(file -> !file.getKey().startsWith("src/test/")
                        || !file.getValue().equals(last.get(file.getKey())));
        return frame.keySet();
    }

    private void replace(String path, String text) throws IOException {
        Optional<String> present = changes.text(path);
        if (lines.containsKey(path) && present.isPresent() && !isOriginal(path, present.get())) {
            changes.note("Your edit of " + path + " was replaced. Git still has it.");
        }
        changes.write(path, text);
        list(Originals.listOf(Map.of(path, text)));
    }

    private void replaceUnlessEdited(String path, String text) throws IOException {
        Optional<String> present = changes.text(path);
        boolean isUntouched = present.isPresent() ? isOriginal(path, present.get()) : !lines.containsKey(path);
        if (isUntouched && !isOriginal(path, text)) {
            changes.write(path, text);
        }
        list(Originals.listOf(Map.of(path, text)));
    }

    private boolean isOriginal(String path, String text) {
        return Originals.listOf(Map.of(path, text)).equals(lines.get(path));
    }

    private void list(String line) {
        String[] columns = line.strip().split(" ", 2);
        if (columns.length == 2) {
            lines.put(columns[1], line.strip() + "\n");
        }
    }
}
