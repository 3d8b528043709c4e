package loginkata.coach.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import org.eclipse.jgit.util.FileUtils;

/** A folder that is about to become a workspace. */
record NewFolder(Path path) {
    /** Empty when the program runs from a folder of classes. */
    static Optional<Path> runningJar() {
        try {
            var location = NewFolder.class.getProtectionDomain().getCodeSource().getLocation();
            return Optional.of(Path.of(location.toURI())).filter(Files::isRegularFile);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    void fill(Map<String, String> files) {
        requireEmpty();
        try {
            write(files);
        } catch (IOException e) {
            emptyAgain();
            throw Problem.usage("Could not make a workspace in " + path + ": " + Problem.describe(e)
                    + " Put that right, or name another folder: ./kata start DIR");
        }
    }

    private void requireEmpty() {
        if (Files.exists(path.resolve(Workspace.MARKER))) {
            throw Problem.usage(path + " is already a workspace, and was left as it is. Carry on with `./kata check`,"
                    + " or start afresh in another folder: ./kata start DIR");
        }
        Optional<Workspace> outer = Workspace.around(path);
        if (outer.isPresent()) {
            throw Problem.usage(
                    path + " would be inside the workspace " + outer.get().root()
                            + ". Carry on there with `./kata check`, or name a folder outside it: ./kata start DIR");
        }
        if (Files.exists(path) && !(Files.isDirectory(path) && entries().isEmpty())) {
            throw Problem.usage(path + " exists and is not an empty folder. Name a new one: ./kata start DIR");
        }
    }

    private void write(Map<String, String> skeleton) throws IOException {
        Files.createDirectories(path.resolve(".kata"));
        Optional<Path> jar = runningJar();
        if (jar.isPresent()) {
            Files.copy(jar.get(), path.resolve(Workspace.JAR));
        }
        var files = new TreeMap<>(skeleton);
        files.put(Originals.FILE, Originals.listOf(skeleton));
        files.remove(Workspace.MARKER);
        for (Map.Entry<String, String> entry : files.entrySet()) {
            Path file = path.resolve(entry.getKey());
            Files.createDirectories(file.getParent());
            Files.writeString(file, entry.getValue());
        }
        // Some drives have no such bit. There, `sh kata` runs the launcher.
        path.resolve("kata").toFile().setExecutable(true, false);
        // Last, so that half a workspace is never taken for one.
        Files.writeString(path.resolve(Workspace.MARKER), skeleton.get(Workspace.MARKER));
    }

    private void emptyAgain() {
        try {
            for (Path entry : entries()) {
                FileUtils.delete(entry.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Path> entries() {
        if (!Files.isDirectory(path)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.filter(entry -> !entry.endsWith(".DS_Store")).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
