package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;

/** A small workspace, and what {@link Saves} said about it. */
record Bench(Path root, List<String> said) {
    static final Runnable GREEN = () -> {};

    Bench(Path root) {
        this(root, new ArrayList<>());
    }

    static Bench started(Path root) throws IOException {
        Map<String, String> files = Map.of(
                ".kata/workspace.properties", "format=1\n",
                ".gitignore", "/target/\n*.log\n",
                "mikado.md", "- [ ] Goal\n",
                "src/A.java", "a",
                "src/B.java", "b");
        var bench = new Bench(root);
        for (Map.Entry<String, String> file : files.entrySet()) {
            bench.write(file.getKey(), file.getValue());
        }
        bench.saves().begin(files, "Start");
        return bench;
    }

    Saves saves() {
        return new Saves(new Workspace(root), said::add);
    }

    Path file(String path) {
        return root.resolve(path);
    }

    void write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
    }

    /** The text of every file that a person could get at: in {@code src}, in a save or in a kept copy. */
    Set<String> everythingWithinReach() throws IOException {
        var texts = new HashSet<String>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.startsWith(file("src")) && Files.isRegularFile(path))
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        try (Repository repository = Repositories.openOrCreate(root)) {
            var commits = new Commits(repository);
            var all = new ArrayList<>(commits.kept().values());
            for (int back = 0; repository.resolve("HEAD~" + back) != null; back++) {
                all.add(repository.parseCommit(repository.resolve("HEAD~" + back)));
            }
            for (RevCommit commit : all) {
                for (Snapshot.Blob blob : commits.filesOf(commit).files().values()) {
                    texts.add(new String(repository.open(blob.id()).getBytes(), UTF_8));
                }
            }
        }
        return texts;
    }
}
