package loginkata.coach.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What can be learned about the files below some folders without reading them. */
record Stamps(Map<Path, Stamp> files) {
    /** Swap files and backups come and go while someone types, and received files while tests run. */
    private static final Pattern LITTER = Pattern.compile("[.#].*|.*(~|\\.tmp|___jb_\\w+___)|4913|.*\\.received\\..*");

    record Stamp(FileTime modified, long size, @Nullable Object identity) {}

    static Stamps of(Path... folders) {
        Map<Path, Stamp> files = new HashMap<>();
        var visitor = new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes found) {
                if (!LITTER.matcher(String.valueOf(file.getFileName())).matches()) {
                    files.put(file, new Stamp(found.lastModifiedTime(), found.size(), found.fileKey()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException failure) {
                return FileVisitResult.CONTINUE;
            }
        };
        try {
            for (Path folder : folders) {
                Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Stamps(files);
    }

    /** The files that were made, changed or deleted between the two. */
    List<Path> differingFrom(Stamps other) {
        return Stream.concat(files.keySet().stream(), other.files.keySet().stream())
                .filter(file -> !Objects.equals(files.get(file), other.files.get(file)))
                .toList();
    }
}
