package loginkata.xray.scan;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the Java files under some paths. */
public final class SourceTree {
    private SourceTree() {}

    /**
     * Each file once, in the order of the names; a root that is a file keeps its spelling. Below a root, hidden
     * folders and build output are left out. A path that cannot be opened stays in the list, so that the scan names it.
     */
    public static List<SourceFile> under(List<Path> roots) throws IOException {
        Map<Path, Path> byRealPath = new HashMap<>();
        for (Path root : roots) {
            for (Path file : Files.isDirectory(root) ? walk(root) : List.of(root)) {
                Path real = Files.exists(file) ? file.toRealPath() : file;
                byRealPath.merge(real, file, file.equals(root) ? (other, named) -> named : (first, other) -> first);
            }
        }
        return byRealPath.values().stream().sorted().map(SourceFile::of).toList();
    }

    private static List<Path> walk(Path root) throws IOException {
        List<Path> found = new ArrayList<>();
        Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                boolean leftOut = !directory.equals(root) && (isHidden(directory) || BuildOutput.includes(directory));
                return leftOut ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (file.toString().endsWith(".java") && !isHidden(file) && !attributes.isOther()) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                    found.add(file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found.stream().sorted().toList();
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
