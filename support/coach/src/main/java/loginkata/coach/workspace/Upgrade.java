package loginkata.coach.workspace;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import loginkata.coach.Problem;
import loginkata.coach.series.Content;
import loginkata.coach.workspace.Changes.Version;
import loginkata.net.scenario.TextFile;

/** What has to change in one version of a workspace's files to make it of the current {@link Edition}. */
public final class Upgrade {
    private final Changes changes;
    private final Map<String, String> fresh;

    private Upgrade(Changes changes, Map<String, String> fresh) {
        this.changes = changes;
        this.fresh = fresh;
    }

    /** {@code fresh} is what {@code kata start} writes today for the same exercise. */
    public static Changes of(Version old, Map<String, String> fresh) throws IOException {
        var changes = new Changes(old);
        Optional<String> marker = changes.text(Workspace.MARKER);
        if (marker.isPresent() && Edition.in(marker.get()) <= Edition.CURRENT) {
            new OriginalsUpgrade(changes).to(fresh);
            new Upgrade(changes, fresh).from(Edition.in(marker.get()));
            changes.write(Workspace.MARKER, Edition.raise(marker.get()));
        }
        return changes;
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

    private void from(int edition) throws IOException {
        Map<String, String> before = edition == Edition.CURRENT ? fresh : Content.read("skeleton/editions/" + edition);
        for (Map.Entry<String, String> file : fresh.entrySet()) {
            String path = file.getKey();
            if (path.matches("kata(\\.cmd)?")) {
                changes.write(path, file.getValue());
            } else if (path.equals("pom.xml")) {
                mergePom(before.getOrDefault(path, ""), file.getValue());
            } else if (path.matches("\\.git(ignore|attributes)")) {
                addLines(path, before.getOrDefault(path.substring(1), before.getOrDefault(path, "")), file.getValue());
            } else if (path.startsWith(".") && !path.equals(Workspace.MARKER) && edition < Edition.CURRENT) {
                addUnlessThere(path, file.getValue());
            }
        }
    }

    private void mergePom(String before, String now) throws IOException {
        Optional<byte[]> learners = changes.bytes("pom.xml");
        if (learners.isEmpty() || TextFile.decode(learners.get()).equals(before)) {
            changes.write("pom.xml", now);
        } else if (!before.equals(now)) {
            changes.write("pom.xml", PomMerge.merge(before, now, learners.get(), changes::note));
        }
    }

    /** A line that the learner has taken out stays out. */
    private void addLines(String path, String before, String now) throws IOException {
        Set<String> had = Set.copyOf(before.lines().toList());
        Set<String> has = Set.copyOf(now.lines().toList());
        String present = changes.text(path).orElse(before);
        if (present.equals(before)) {
            changes.write(path, now);
        } else if (!before.equals(now)) {
            var lines = new ArrayList<>(present.lines()
                    .filter(line -> has.contains(line) || !had.contains(line))
                    .toList());
            now.lines()
                    .filter(line -> !had.contains(line) && !lines.contains(line))
                    .forEach(lines::add);
            changes.write(path, String.join("\n", lines) + "\n");
        }
    }

    private void addUnlessThere(String path, String text) throws IOException {
        Optional<String> present = changes.text(path);
        if (present.isEmpty()) {
            changes.write(path, text);
        } else if (!present.get().equals(text)) {
            changes.note("You have a " + path + " of your own, which stays. A new workspace shows ours.");
        }
    }
}
