package loginkata.coach.exercise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A temporary folder for tests to run in. Tests write files, such as what ApprovalTests received and what ArchUnit has
 * frozen. What they write about a planted fault must reach neither the learner's project nor the next run.
 */
final class Scratch implements AutoCloseable {
    /** Without our scenarios and the application's source, a test has to run the code to learn anything. */
    private static final Pattern LEFT_OUT = Pattern.compile("\\.[^/]+|target|out|bin|scenarios|support|src/main");

    private static final long LARGEST_FILE = 10_000_000;

    private final Path folder;

    Scratch() {
        try {
            folder = Files.createTempDirectory("kata-trial");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // People end kata watch with Ctrl-C.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** The files of a project that its tests may need, by their path in it. */
    static Map<Path, ByteBuffer> filesOf(Path project) {
        var files = new HashMap<Path, ByteBuffer>();
        try {
            Files.walkFileTree(project.toRealPath(), new Reader(project.toRealPath(), files));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    Path folder() {
        return folder;
    }

    /** Makes it hold these files and no others. */
    void fill(Map<Path, ByteBuffer> files) {
        try {
            empty();
            for (Map.Entry<Path, ByteBuffer> file : files.entrySet()) {
                Path copy = folder.resolve(file.getKey());
                Files.createDirectories(copy.getParent());
                Files.write(copy, file.getValue().array());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            empty();
            Files.delete(folder);
        } catch (IOException | UncheckedIOException e) {
            // The system clears its temporary files in the end.
        }
    }

    private void empty() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private static final class Reader extends SimpleFileVisitor<Path> {
        private final Path project;
        private final Map<Path, ByteBuffer> files;

        Reader(Path project, Map<Path, ByteBuffer> files) {
            this.project = project;
            this.files = files;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
            String path = project.relativize(directory).toString().replace('\\', '/');
            return LEFT_OUT.matcher(path).matches() ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            try {
                if (Files.isRegularFile(file) && Files.size(file) <= LARGEST_FILE) {
                    files.put(project.relativize(file), ByteBuffer.wrap(Files.readAllBytes(file)));
                }
                return FileVisitResult.CONTINUE;
            } catch (IOException e) {
                return visitFileFailed(file, e);
            }
        }

        /** An editor may delete a file while it is being read. */
        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
            if (failure instanceof NoSuchFileException) {
                return FileVisitResult.CONTINUE;
            }
            throw failure;
        }
    }
}
