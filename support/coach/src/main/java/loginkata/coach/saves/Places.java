package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import loginkata.coach.Problem;

/** The places of the files in a workspace, and the folders that come and go with them. */
record Places(Path root) {
    void requireWritable(String path) throws AccessDeniedException {
        Path folder = file(path).getParent();
        while (folder != null && !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            folder = folder.getParent();
        }
        if (folder != null && !Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    /** A folder gives way to a file only if all that it holds is kept. */
    void requireRoom(String path, Snapshot present) throws IOException {
        if (!Files.isDirectory(file(path), NOFOLLOW_LINKS)) {
            return;
        }
        boolean isKept = Disk.filesBelow(file(path)).keySet().stream().allMatch(rest -> present.has(path + "/" + rest));
        if (!isKept || holdsTheShell(file(path))) {
            throw Problem.usage("The folder " + path + " has to become a file, but "
                    + (isKept
                            ? "you are in it, so nothing was changed. Leave it"
                            : "it holds files that git ignores, so nothing was changed. Move them away")
                    + ", and try again.");
        }
    }

    /** Moves the files below this folder to their places, where those are free. */
    void fillFrom(Path folder) throws IOException {
        SortedMap<String, Path> files = Disk.filesBelow(folder);
        for (Map.Entry<String, Path> file : files.entrySet()) {
            try {
                place(file.getValue(), file(file.getKey()));
            } catch (FileAlreadyExistsException | DirectoryNotEmptyException ignored) {
                // Another program has just written there. That is newer, so it stays.
            }
        }
    }

    /** Unlike a move, a link fails in one step if the place is taken. Some drives have no links. */
    private void place(Path from, Path to) throws IOException {
        for (Path folder = to.getParent(); folder != null && !folder.equals(root); folder = folder.getParent()) {
            if (Files.isSymbolicLink(folder) || Files.isRegularFile(folder)) {
                throw new FileAlreadyExistsException(folder.toString());
            }
        }
        Files.createDirectories(to.getParent());
        removeEmptyFolder(to);
        if (Files.isSymbolicLink(from)) {
            Files.move(from, to);
            return;
        }
        try {
            Files.createLink(to, from);
        } catch (IOException | UnsupportedOperationException noLink) {
            Files.move(from, to);
        }
        Files.deleteIfExists(from);
    }

    private static void removeEmptyFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            for (Path entry : Disk.entries(folder)) {
                removeEmptyFolder(entry);
            }
            Files.delete(folder);
        }
    }

    void removeEmptyFoldersAbove(String path) {
        try {
            for (Path folder = file(path).getParent();
                    folder != null && !folder.equals(root);
                    folder = folder.getParent()) {
                if (!Files.isDirectory(folder, NOFOLLOW_LINKS) || holdsTheShell(folder) || isBehindLink(folder)) {
                    return;
                }
                Files.delete(folder);
            }
        } catch (IOException ignored) {
            // It is not empty, or is in use.
        }
    }

    private boolean isBehindLink(Path folder) throws IOException {
        return !folder.toRealPath().equals(root.toRealPath().resolve(root.relativize(folder)));
    }

    /** We run in the folder of the shell that started us, and no command works in a folder that is gone. */
    private static boolean holdsTheShell(Path folder) throws IOException {
        return Path.of("").toAbsolutePath().startsWith(folder.toRealPath());
    }

    Path file(String path) {
        return FileNames.resolve(root, path);
    }
}
