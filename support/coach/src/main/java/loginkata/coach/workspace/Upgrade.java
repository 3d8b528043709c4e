package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import loginkata.coach.Problem;
import loginkata.coach.series.Content;
import loginkata.coach.series.Series;
import loginkata.net.scenario.TextFile;

/** What has to change in one version of a workspace's files to make it of the current {@link Edition}. */
public final class Upgrade {
    /** A workspace's files, on disk or in a commit. */
    public interface Version {
        Optional<byte[]> read(String path) throws IOException;
    }

    private static final String SUPPORT = "support/";

    private final Version old;
    private final Map<String, String> fresh;
    private final SortedMap<String, String> originals = new TreeMap<>();
    private final SortedMap<String, byte[]> written = new TreeMap<>();
    private final Set<String> deleted = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();

    private Upgrade(Version old, Map<String, String> fresh) {
        this.old = old;
        this.fresh = fresh;
    }

    /** {@code fresh} is what {@code kata start} writes today for the same exercise. */
    public static Upgrade of(Version old, Map<String, String> fresh) throws IOException {
        var upgrade = new Upgrade(old, fresh);
        Optional<String> marker = upgrade.text(Workspace.MARKER);
        if (marker.isPresent() && Edition.in(marker.get()) <= Edition.CURRENT) {
            upgrade.plan(marker.get());
        }
        return upgrade;
    }

    public static boolean isDue(Version old) throws IOException {
        return old.read(Workspace.MARKER)
                .filter(marker -> Edition.in(TextFile.decode(marker)) < Edition.CURRENT)
                .isPresent();
    }

    /** The jar that the workspace should get. Empty when the program runs from a folder of classes. */
    public static Optional<Path> jarFor(Workspace workspace) {
        if (Edition.of(workspace) > Edition.CURRENT) {
            throw Problem.usage("This workspace was made by a newer kata than this one, so nothing was changed."
                    + " Use the launcher inside the workspace.");
        }
        return NewFolder.runningJar();
    }

    public SortedMap<String, byte[]> written() {
        return written;
    }

    public Set<String> deleted() {
        return deleted;
    }

    /** Where the learner's own edits met ours. */
    public List<String> notes() {
        return notes;
    }

    private void plan(String marker) throws IOException {
        int edition = Edition.in(marker);
        text(Originals.FILE).orElse("").lines().forEach(this::noteOriginal);
        Map<String, String> before = edition == Edition.CURRENT ? fresh : Content.read("skeleton/editions/" + edition);
        for (String path : List.copyOf(originals.keySet())) {
            if (path.startsWith(SUPPORT) && !fresh.containsKey(path)) {
                originals.remove(path);
                old.read(path).ifPresent(file -> deleted.add(path));
            }
        }
        Set<String> frame = testFrame();
        for (Map.Entry<String, String> file : fresh.entrySet()) {
            String path = file.getKey();
            if (path.startsWith(SUPPORT) || path.matches("kata(\\.cmd)?")) {
                replace(path, file.getValue());
            } else if (path.startsWith(Skeleton.SCENARIOS) || frame.contains(path)) {
                replaceUnlessEdited(path, file.getValue());
            } else if (path.equals("pom.xml")) {
                mergePom(before.getOrDefault(path, ""), file.getValue());
            } else if (path.matches("\\.git(ignore|attributes)")) {
                addLines(path, before.getOrDefault(path.substring(1), before.getOrDefault(path, "")), file.getValue());
            } else if (path.startsWith(".") && !path.equals(Workspace.MARKER) && edition < Edition.CURRENT) {
                addUnlessThere(path, file.getValue());
            }
        }
        write(Originals.FILE, String.join("", originals.values()));
        write(Workspace.MARKER, Edition.raise(marker));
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
        Optional<String> present = text(path);
        if (originals.containsKey(path) && present.isPresent() && !isOriginal(path, present.get())) {
            notes.add("Your edit of " + path + " was replaced. Git still has it.");
        }
        write(path, text);
        noteOriginal(Originals.listOf(Map.of(path, text)));
    }

    private void replaceUnlessEdited(String path, String text) throws IOException {
        Optional<String> present = text(path);
        boolean isUntouched = present.isPresent() ? isOriginal(path, present.get()) : !originals.containsKey(path);
        if (isUntouched && !isOriginal(path, text)) {
            write(path, text);
        }
        noteOriginal(Originals.listOf(Map.of(path, text)));
    }

    private void mergePom(String before, String now) throws IOException {
        Optional<byte[]> learners = old.read("pom.xml");
        if (learners.isEmpty() || TextFile.decode(learners.get()).equals(before)) {
            write("pom.xml", now);
        } else if (!before.equals(now)) {
            write("pom.xml", PomMerge.merge(before, now, learners.get(), notes::add));
        }
    }

    /** A line that the learner has taken out stays out. */
    private void addLines(String path, String before, String now) throws IOException {
        Set<String> had = Set.copyOf(before.lines().toList());
        Set<String> has = Set.copyOf(now.lines().toList());
        String present = text(path).orElse(before);
        if (present.equals(before)) {
            write(path, now);
        } else if (!before.equals(now)) {
            var lines = new ArrayList<>(present.lines()
                    .filter(line -> has.contains(line) || !had.contains(line))
                    .toList());
            now.lines()
                    .filter(line -> !had.contains(line) && !lines.contains(line))
                    .forEach(lines::add);
            write(path, String.join("\n", lines) + "\n");
        }
    }

    private void addUnlessThere(String path, String text) throws IOException {
        Optional<String> present = text(path);
        if (present.isEmpty()) {
            write(path, text);
        } else if (!present.get().equals(text)) {
            notes.add("You have a " + path + " of your own, which stays. A new workspace shows ours.");
        }
    }

    private boolean isOriginal(String path, String text) {
        return Originals.listOf(Map.of(path, text)).equals(originals.get(path));
    }

    private void noteOriginal(String line) {
        String[] columns = line.strip().split(" ", 2);
        if (columns.length == 2) {
            originals.put(columns[1], line.strip() + "\n");
        }
    }

    private void write(String path, String text) throws IOException {
        write(path, text.getBytes(UTF_8));
    }

    private void write(String path, byte[] bytes) throws IOException {
        if (!Arrays.equals(bytes, old.read(path).orElse(null))) {
            written.put(path, bytes);
        }
    }

    private Optional<String> text(String path) throws IOException {
        return old.read(path).map(TextFile::decode);
    }
}
