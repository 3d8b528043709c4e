package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;

/** Edits a workspace of the legacy code, and can take every edit back. */
public final class Learner {
    public static final String GOD_CLASS = "src/main/java/loginkata/shop/LoginManager.java";
    public static final String ROTATE_KEY = "public synchronized int rotateKey() throws SQLException {";

    private final Workspace workspace;
    private final Map<Path, Optional<String>> originals = new HashMap<>();

    public Learner(Path folder) {
        SourceTree legacy = Series.bundled().treeAt(0);
        workspace = Workspace.create(folder, Skeleton.workspace(legacy));
    }

    public Workspace workspace() {
        return workspace;
    }

    public Path file(String path) {
        return workspace.root().resolve(path);
    }

    public String read(String path) {
        try {
            return Files.readString(file(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(String path, String text) {
        remember(path);
        put(file(path), Optional.of(text));
    }

    public void delete(String path) {
        remember(path);
        put(file(path), Optional.empty());
    }

    public void replace(String before, String after) {
        assertThat(read(GOD_CLASS)).contains(before);
        write(GOD_CLASS, read(GOD_CLASS).replace(before, after));
    }

    /** Returns the statement's place, such as {@code LoginManager.java:225}. */
    public String onRotatingAKey(String statement) {
        replace(ROTATE_KEY, ROTATE_KEY + " if (random != null) { " + statement + " }");
        return "LoginManager.java:" + lineOf(ROTATE_KEY);
    }

    public long lineOf(String text) {
        return read(GOD_CLASS).lines().takeWhile(line -> !line.contains(text)).count() + 1;
    }

    public void takeAllBack() {
        originals.forEach(Learner::put);
        originals.clear();
    }

    private void remember(String path) {
        originals.computeIfAbsent(file(path), file -> Files.exists(file) ? Optional.of(read(path)) : Optional.empty());
    }

    private static void put(Path file, Optional<String> text) {
        try {
            if (text.isPresent()) {
                Files.createDirectories(file.getParent());
                Files.writeString(file, text.get());
            } else {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
