package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** File operations in a folder that other programs use too. */
final class Disk {
    private Disk() {}

    /** None if it is no folder, or no longer there. */
    static List<Path> entries(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (NoSuchFileException | NotDirectoryException e) {
            return List.of();
        }
    }

    /** All but the folders, by path. Links are not followed. */
    static SortedMap<String, Path> filesBelow(Path folder) throws IOException {
        var files = new TreeMap<String, Path>();
        for (Path entry : entries(folder)) {
            String name = FileNames.nameOf(entry);
            if (Files.isDirectory(entry, NOFOLLOW_LINKS)) {
                filesBelow(entry).forEach((path, file) -> files.put(name + "/" + path, file));
            } else {
                files.put(name, entry);
            }
        }
        return files;
    }

    static void deleteTree(Path path) throws IOException {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            for (Path entry : entries(path)) {
                deleteTree(entry);
            }
        }
        Files.deleteIfExists(path);
    }

    static boolean isExecutable(Path file) throws IOException {
        return !FileNames.WINDOWS && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE);
    }

    static byte[] read(Path file) throws IOException {
        try {
            return Files.readAllBytes(file);
        } catch (FileSystemException e) {
            throw explained(file, e);
        }
    }

    /** Takes a file from its place in one step. */
    static void moveAway(Path file, Path to) throws IOException {
        move(file, to, file);
    }

    /** Replaces a file in one step. */
    static void moveOver(Path from, Path file) throws IOException {
        move(from, file, file);
    }

    private static void move(Path from, Path to, Path blamed) throws IOException {
        Files.createDirectories(to.getParent());
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            throw explained(blamed, e);
        }
    }

    /** Windows refuses a file that is open elsewhere, and Java has no exception for that. */
    private static IOException explained(Path file, FileSystemException failure) {
        boolean isRefusal = failure instanceof AccessDeniedException || failure.getClass() == FileSystemException.class;
        return FileNames.WINDOWS && isRefusal
                ? new IOException("another program holds " + file + " open, or it is protected. Close that program")
                : failure;
    }
}
