package loginkata.extract.text;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes all the files of a change, or none. */
public final class Transaction {
    private Transaction() {}

    /** The {@code basis} is what the changes were worked out from. All of it must still be as it was read. */
    public static void commit(List<Change> changes, List<Source> basis) throws IOException {
        for (Source source : basis) {
            if (!Files.exists(source.path()) || !Arrays.equals(source.bytes(), Files.readAllBytes(source.path()))) {
                throw new Refusal(source.path() + " changed meanwhile, so nothing was written. Run the command again.");
            }
        }
        for (Change change : changes) {
            checkWritable(change);
        }
        List<Change> done = new ArrayList<>();
        try {
            for (Change change : changes) {
                replace(change.after());
                done.add(change);
            }
        } catch (IOException failure) {
            for (Change change : done) {
                undo(change);
            }
            throw failure;
        }
    }

    private static void checkWritable(Change change) throws AccessDeniedException {
        if (!change.after().fitsEncoding()) {
            throw Refusal.wrongUsage("The encoding of " + change.path()
                    + " lacks a letter of the new name, so nothing was written. Choose another name.");
        }
        if (change.before().isEmpty() && Files.exists(change.path(), LinkOption.NOFOLLOW_LINKS)) {
            throw new Refusal(change.path() + " is in the way, so nothing was written. Choose another name.");
        }
        if (change.before().isPresent() && !Files.isWritable(change.path())) {
            throw new AccessDeniedException(change.path().toString());
        }
    }

    private static void undo(Change change) throws IOException {
        if (change.before().isPresent()) {
            replace(change.before().get());
        } else {
            Files.delete(change.path());
        }
    }

    /** Goes through a copy, so that a full disk cannot leave half a file. Links and permissions survive. */
    private static void replace(Source source) throws IOException {
        boolean exists = Files.exists(source.path());
        Path file = exists ? source.path().toRealPath() : source.path();
        Path copy = file.resolveSibling("." + file.getFileName() + ".extract");
        try {
            if (exists) {
                Files.copy(file, copy, COPY_ATTRIBUTES, REPLACE_EXISTING);
            }
            Files.write(copy, source.bytes());
            Files.move(copy, file, ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
