package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.coach.Shell;
import loginkata.coach.git.Folders;
import loginkata.coach.series.Git;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;

/** A small workspace with a home folder of its own, and what {@link Saves} said about it. */
record Bench(Path root, Map<String, String> variables, List<String> said) {
    static final Runnable GREEN = () -> {};
    static final Saves.Adjustment AS_IT_IS = (desk, files) -> files;

    Bench(Path root) {
        this(root, new HashMap<>(), new ArrayList<>());
        variables.put("HOME", root.resolveSibling("home").toString());
        variables.put("GIT_CONFIG_NOSYSTEM", "1");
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
        bench.saves().begin(files, "Start the exercise");
        return bench;
    }

    Saves saves() {
        return new Saves(desks());
    }

    Desks desks() {
        return new Desks(root, variables, said::add);
    }

    /** Runs a script with real git in the workspace, under the same variables. Without git, the test is skipped. */
    String sh(String script) {
        try {
            new Git(root.getParent()).run("--version");
            var shell = new Shell(root);
            var exports = new StringBuilder("set -e; unset XDG_CONFIG_HOME EMAIL $(env | grep -o '^GIT_[A-Z_0-9]*')\n");
            variables.forEach(
                    (name, value) -> exports.append("export " + name + "='" + value.replace("'", "'\\''") + "'\n"));
            return shell.out(exports
                    + "mkdir -p \"$HOME\"; g() { git -c user.name=T -c user.email=t@example.org \"$@\"; }\n" + script);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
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
        try (Repository repository = Repositories.open(Folders.of(root))) {
            var all = new ArrayList<RevCommit>();
            for (Ref kept : repository.getRefDatabase().getRefsByPrefix("refs/heads/kept/")) {
                all.add(repository.parseCommit(kept.getObjectId()));
            }
            for (int back = 0; repository.resolve("HEAD~" + back) != null; back++) {
                all.add(repository.parseCommit(repository.resolve("HEAD~" + back)));
            }
            for (RevCommit commit : all) {
                Snapshot files = Snapshot.of(DirCache.read(repository.newObjectReader(), commit.getTree()));
                for (Snapshot.Blob blob : files.files().values()) {
                    texts.add(new String(repository.open(blob.id()).getBytes(), UTF_8));
                }
            }
        }
        return texts;
    }
}
