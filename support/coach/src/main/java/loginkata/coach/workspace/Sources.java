package loginkata.coach.workspace;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.series.SourceTree;
import loginkata.net.scenario.TextFile;

/** Reads a project's {@code src} folder, while an editor may be writing to it. */
final class Sources extends SimpleFileVisitor<Path> {
    private final Path project;
    private final SortedMap<String, String> files = new TreeMap<>();

    private Sources(Path project) {
        this.project = project;
    }

    static SourceTree read(Path project) {
        var sources = new Sources(project);
        try {
            Files.walkFileTree(
                    project.resolve("src"), Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, sources);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new SourceTree(sources.files);
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        if (!attributes.isRegularFile() || isLitter(String.valueOf(file.getFileName()))) {
            return FileVisitResult.CONTINUE;
        }
        try {
            String path = project.relativize(file).toString().replace(File.separatorChar, '/');
            files.put(path, TextFile.decode(Files.readAllBytes(file)));
            return FileVisitResult.CONTINUE;
        } catch (IOException e) {
            return visitFileFailed(file, e);
        }
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (failure instanceof NoSuchFileException) {
            return FileVisitResult.CONTINUE;
        }
        throw failure;
    }

    /** Of editors, and of approval tests that fail. */
    private static boolean isLitter(String name) {
        return name.startsWith(".") || name.startsWith("#") || name.endsWith("~") || name.contains(".received.");
    }
}
