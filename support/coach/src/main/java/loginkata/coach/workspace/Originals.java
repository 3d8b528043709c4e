package loginkata.coach.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import loginkata.coach.series.SourceTree;
import loginkata.net.scenario.TextFile;

/**
 * The sources, scenarios, platform and rules that a workspace began with. Their checksums are kept in the workspace, because
 * the jar that asks may be of another release.
 */
final class Originals {
    static final String FILE = ".kata/originals.txt";

    private final Path root;
    private final SortedMap<String, String> checksums = new TreeMap<>();

    private Originals(Path root) {
        this.root = root;
    }

    static Originals of(Workspace workspace) {
        var originals = new Originals(workspace.root());
        Path file = workspace.root().resolve(FILE);
        if (Files.exists(file)) {
            for (String line : TextFile.read(file).lines().toList()) {
                String[] columns = line.split(" ", 2);
                if (columns.length == 2) {
                    originals.checksums.put(columns[1], columns[0]);
                }
            }
        }
        return originals;
    }

    static String listOf(Map<String, String> files) {
        var list = new StringBuilder();
        new TreeMap<>(files).forEach((path, text) -> {
            if (path.startsWith(Skeleton.SCENARIOS) || path.startsWith("support/") || path.startsWith("src/")) {
                String decoded = TextFile.decode(text.getBytes(StandardCharsets.UTF_8));
                list.append(checksum(decoded)).append(' ').append(path).append('\n');
            }
        });
        return list.toString();
    }

    Edits edits() {
        if (checksums.isEmpty()) {
            return new Edits(List.of(), List.of(), List.of(FILE));
        }
        return new Edits(
                editedBelow(Skeleton.SCENARIOS), editedBelow(Skeleton.PLATFORM), editedBelow(Skeleton.SAFETY_NET));
    }

    boolean match(SourceTree sources, int scenarios) {
        var now = new TreeMap<String, String>();
        sources.files().forEach((path, text) -> now.put(path, checksum(text)));
        return now.equals(checksums.subMap("src/", "src0"))
                && scenarios
                        == checksums.keySet().stream()
                                .filter(path -> path.endsWith(".scenario"))
                                .count();
    }

    private List<String> editedBelow(String folder) {
        var edited = new ArrayList<String>();
        checksums.forEach((path, checksum) -> {
            if (path.startsWith(folder) && !isIntact(path, checksum)) {
                edited.add(path);
            }
        });
        return edited;
    }

    private boolean isIntact(String path, String checksum) {
        Path file = root.resolve(path);
        // A transcript repeats its scenario's commands, so any edit that matters shows there.
        if (path.endsWith(".scenario")) {
            return Files.exists(file);
        }
        try {
            return checksum(TextFile.decode(Files.readAllBytes(file))).equals(checksum);
        } catch (IOException missing) {
            return false;
        }
    }

    private static String checksum(String text) {
        var crc = new CRC32();
        crc.update(text.stripTrailing().getBytes(StandardCharsets.UTF_8));
        return Long.toHexString(crc.getValue());
    }
}
