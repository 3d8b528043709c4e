package loginkata.coach.saves;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import loginkata.coach.git.Conversions;
import loginkata.coach.saves.Snapshot.Blob;

/**
 * Changes the files on disk while an editor may be writing to them. No file is overwritten or deleted in its place: it
 * is moved aside, where whatever was written to it up to that moment can still be read.
 */
final class Replacement {
    static final String FOLDER = ".kata/moving";

    private final Places places;
    private final Blobs blobs;
    private final Path incoming;
    private final Path outgoing;

    Replacement(Path root, Blobs blobs) {
        this.places = new Places(root);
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
            places.requireWritable(path);
            Blob blob = wanted.files().get(path);
            if (blob != null) {
                places.requireRoom(path, present);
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
            places.fillFrom(incoming);
        } catch (IOException e) {
            putBack();
            throw e;
        }
        for (String path : leaving) {
            places.removeEmptyFoldersAbove(path);
        }
    }

    /** Returns each file that was moved aside to its place, if that is still free. */
    void putBack() throws IOException {
        places.fillFrom(outgoing);
    }

    Snapshot movedAside() throws IOException {
        var files = new TreeMap<String, Blob>();
        for (Map.Entry<String, Path> file : Disk.filesBelow(outgoing).entrySet()) {
            files.put(file.getKey(), blobs.store(file.getKey(), file.getValue()));
        }
        return new Snapshot(files);
    }

    void discard() throws IOException {
        Disk.deleteTree(places.file(FOLDER));
    }

    private static void requireOurs(String path, WorkTree disk, Snapshot wanted, Conversions conversions)
            throws IOException {
        Optional<Reserved> reservation = wanted.isSubmodule(path)
                ? Optional.of(Reserved.submodule(path))
                : disk.reservations().of(path);
        if (reservation.isEmpty() && wanted.files().containsKey(path)) {
            reservation = conversions.filterOf(path).map(filter -> Reserved.filtered(path, filter));
        }
        if (reservation.isPresent()) {
            throw reservation.get().refusal();
        }
    }

    private void moveAside(String path) throws IOException {
        try {
            Disk.moveAway(places.file(path), FileNames.resolve(outgoing, path));
        } catch (NoSuchFileException ignored) {
            // Another program has just deleted it.
        }
    }
}
