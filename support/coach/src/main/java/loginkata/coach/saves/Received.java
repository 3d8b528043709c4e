package loginkata.coach.saves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a failing ApprovalTests test has left beside its approved file. */
record Received(String path, Path file) {
    private static final String MARK = "\\.received(\\.[^./]+)$";
    private static final FileTime STALE = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

    /** Marks those of earlier runs: their test may be gone, and the code has changed since. */
    static void outdateAll(Path root) throws IOException {
        for (Received received : all(root)) {
            Files.setLastModifiedTime(received.file, STALE);
        }
    }

    /** Those that were written since {@link #outdateAll}. */
    static List<Received> fresh(Path root) throws IOException {
        var fresh = new ArrayList<Received>();
        for (Received received : all(root)) {
            if (!Files.getLastModifiedTime(received.file).equals(STALE)) {
                fresh.add(received);
            }
        }
        return fresh;
    }

    String approvedPath() {
        return path.replaceFirst(MARK, ".approved$1");
    }

    /** Such as {@code GreetingTest.greets_by_name}. */
    String name() {
        return path.substring(path.lastIndexOf('/') + 1).replaceFirst(MARK, "");
    }

    /** By its test's class, its method, or either file. */
    boolean goesBy(String word) {
        String wanted = word.replaceFirst(".*[/\\\\]", "")
                .replaceFirst("\\.(received|approved)\\.[^.]+$|\\.java$", "")
                .replace('#', '.');
        return ("." + name() + ".").contains("." + wanted + ".");
    }

    private static List<Received> all(Path root) throws IOException {
        Pattern mark = Pattern.compile(MARK);
        var all = new ArrayList<Received>();
        for (Map.Entry<String, Path> file : Disk.filesBelow(root.resolve("src")).entrySet()) {
            if (mark.matcher(file.getKey()).find() && Files.isRegularFile(file.getValue())) {
                all.add(new Received("src/" + file.getKey(), file.getValue()));
            }
        }
        return all;
    }
}
