package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.Problem;
import loginkata.coach.git.Conversions;
import loginkata.coach.saves.Snapshot.Blob;

/**
 * Changes the files on disk while an editor may be writing to them. No file is overwritten or deleted in its place: it
 * is moved aside, where whatever was written to it up to that moment can still be read.
 */
final class Replacement {
    static final String FOLDER = ".kata/moving";

    private final Path root;
    private final Blobs blobs;
    private final Path incoming;
    private final Path outgoing;

    Replacement(Path root, Blobs blobs) {
        this.root = root;
        this.blobs = blobs;
        incoming = root.resolve(FOLDER).resolve("new");
        outgoing = root.resolve(FOLDER).resolve("old");
    }

    /** Does all that can be refused, or can fill the disk, before any file is touched. */
    void prepare(WorkTree disk, Snapshot wanted) throws IOException {
        Snapshot present = disk.files();
        Conversions conversions = blobs.conversionsIn(wanted);
        for (String path : wanted.differencesFrom(present)) {
            requireOurs(path, disk, wanted, conversions);
            requireWritable(file(path));
            Blob blob = wanted.files().get(path);
            if (blob != null) {
                requireRoom(path, present);
                Path file = FileNames.resolve(incoming, path);
                Files.createDirectories(file.getParent());
                blobs.write(path, blob, conversions.ontoDisk(path), file);
            }
        }
    }

    /** If one file cannot be moved, all are put back. */
    void swap(Snapshot present, Snapshot wanted) throws IOException {
        List<String> leaving = wanted.differencesFrom(present).stream()
                .filter(path -> present.files().containsKey(path))
                .toList();
        try {
            for (String path : leaving) {
                moveAside(path);
            }
            placeAll(incoming);
        } catch (IOException e) {
            putBack();
            throw e;
        }
        for (String path : leaving) {
            removeEmptyFoldersAbove(file(path));
        }
    }

    /** Returns each file that was moved aside to its place, if that is still free. */
    void putBack() throws IOException {
        placeAll(outgoing);
    }

    Snapshot movedAside() throws IOException {
        var files = new TreeMap<String, Blob>();
        for (Map.Entry<String, Path> file : Disk.filesBelow(outgoing).entrySet()) {
            files.put(file.getKey(), blobs.store(file.getKey(), file.getValue()));
        }
        return new Snapshot(files);
    }

    void discard() throws IOException {
        Disk.deleteTree(root.resolve(FOLDER));
    }

    private static void requireOurs(String path, WorkTree disk, Snapshot wanted, Conversions conversions)
            throws IOException {
        Optional<Reserved> reservation =
                wanted.isSubmodule(path) ? Optional.of(Reserved.submodule(path)) : disk.reservation(path);
        if (reservation.isEmpty() && wanted.files().containsKey(path)) {
            reservation = conversions.filterOf(path).map(filter -> Reserved.filtered(path, filter));
        }
        if (reservation.isPresent()) {
            throw reservation.get().refusal();
        }
    }

    private static void requireWritable(Path file) throws AccessDeniedException {
        Path folder = file.getParent();
        while (folder != null && !Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            folder = folder.getParent();
        }
        if (folder != null && !Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    /** A folder gives way to a file only if all that it holds is kept. */
    private void requireRoom(String path, Snapshot present) throws IOException {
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

    private void moveAside(String path) throws IOException {
        try {
            Disk.moveAway(file(path), FileNames.resolve(outgoing, path));
        } catch (NoSuchFileException ignored) {
            // Another program has just deleted it.
        }
    }

    private void placeAll(Path folder) throws IOException {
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

    private void removeEmptyFoldersAbove(Path file) {
        try {
            for (Path folder = file.getParent(); folder != null && !folder.equals(root); folder = folder.getParent()) {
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

    private Path file(String path) {
        return FileNames.resolve(root, path);
    }
}
