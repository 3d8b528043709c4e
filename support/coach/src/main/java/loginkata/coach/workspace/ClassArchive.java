package loginkata.coach.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import org.eclipse.jgit.util.FileUtils;

/**
 * The classes of a check, ready for the JVM to map into memory (class data sharing). All workspaces of one jar share one
 * archive in the user's cache. It only saves time, so whatever goes wrong here is no failure.
 */
public final class ClassArchive {
    /** The system property that holds one option for the coach's worker. */
    public static final String FOR_THE_WORKER = "kata.worker.option";

    /** The launchers hand this file to {@code java}. */
    private static final String OPTIONS = ".kata/java-options.txt";

    private static final String USE = "-XX:SharedArchiveFile=";

    private final Path jar;
    private final Path file;

    private ClassArchive(Path jar) throws IOException {
        this.jar = jar;
        int fit = Objects.hash(
                Files.size(jar),
                Files.getLastModifiedTime(jar).toMillis(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        file = cache().resolve("login-kata").resolve("classes-" + Integer.toHexString(fit) + ".jsa");
    }

    /**
     * Lets a workspace that has this program's jar use the archive.
     *
     * @param sample the files of a workspace to rehearse in, if the archive must be made first
     * @param say is told when that is so, as it takes some seconds
     */
    public static void provide(Workspace workspace, Map<String, String> sample, Consumer<String> say) {
        Optional<Path> jar = NewFolder.runningJar().filter(found -> isSharing() || wasOffered());
        try {
            Files.deleteIfExists(workspace.root().resolve(OPTIONS));
            if (jar.isPresent()) {
                var archive = new ClassArchive(jar.get());
                if (!Files.exists(archive.file)) {
                    Files.createDirectories(archive.folder());
                    say.accept("Making later checks faster. This takes some seconds, and only this once.");
                    archive.make(sample);
                }
                archive.offerTo(workspace);
            }
        } catch (IOException | UncheckedIOException | InvalidPathException | Problem ignored) {
            // The workspace works without it.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** An archive that is gone, or is for another Java, makes each start slower than none would. */
    public static void forgetIfRefused() {
        if (wasOffered() && !isSharing()) {
            var unused = Path.of(OPTIONS).toFile().delete();
        }
    }

    private static boolean wasOffered() {
        return System.getProperty(FOR_THE_WORKER, "").startsWith(USE);
    }

    private static boolean isSharing() {
        return System.getProperty("java.vm.info", "").contains("sharing");
    }

    private static Path cache() {
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .flatMap(name -> Stream.ofNullable(System.getenv(name)))
                .map(Path::of)
                .filter(Path::isAbsolute)
                .findFirst()
                .orElseGet(
                        () -> Path.of(System.getProperty("user.home"), ".cache").toAbsolutePath());
    }

    private Path folder() {
        return Objects.requireNonNull(file.getParent());
    }

    private void offerTo(Workspace workspace) throws IOException {
        if (Files.mismatch(jar, workspace.root().resolve(Workspace.JAR)) < 0) {
            dateTheJarIn(workspace.root());
            String use = USE + file.toString().replace("\\", "\\\\").replace("\"", "\\\"");
            Files.write(
                    workspace.root().resolve(OPTIONS),
                    List.of('"' + use + '"', "\"-D" + FOR_THE_WORKER + "=" + use + '"', "-Xlog:disable"),
                    Charset.forName(System.getProperty("native.encoding")));
        }
    }

    /** The JVM knows a jar by its path from the working directory, its size and its date. */
    private void dateTheJarIn(Path root) throws IOException {
        Files.setLastModifiedTime(root.resolve(Workspace.JAR), Files.getLastModifiedTime(jar));
    }

    private void make(Map<String, String> sample) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("kata-archive");
        try {
            Workspace.create(scratch, sample);
            dateTheJarIn(scratch);
            Path made = Rehearsal.archive(scratch);
            try (Stream<Path> older = Files.list(folder())) {
                older.filter(other -> other.toString().matches(".*\\.(jsa|part)") && !other.equals(file))
                        .forEach(other -> other.toFile().delete());
            }
            // Half an archive could crash the JVM, so it gets its name only when it is safe on the disk.
            Path part = Files.createTempFile(folder(), "classes", ".part");
            Files.write(part, Files.readAllBytes(made), StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            FileUtils.delete(scratch.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
        }
    }
}
