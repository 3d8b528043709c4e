package loginkata.coach.saves;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import loginkata.coach.Problem;
import loginkata.coach.git.Layout;
import loginkata.coach.git.Settings;
import loginkata.coach.saves.Snapshot.Blob;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.util.FS;

/** Git's index as it was when the turn began. */
final class Index {
    private final Path file;
    private final Turn turn;
    private final DirCache entries;
    private final Snapshot files;

    /** An index that is missing stands for the last save. */
    Index(Settings settings, Turn turn, Snapshot saved) throws IOException {
        this.file = settings.folders().index();
        this.turn = turn;
        try {
            entries = DirCache.read(file.toFile(), FS.DETECTED);
        } catch (CorruptObjectException | EOFException | IllegalArgumentException e) {
            throw Layout.unreadableIndex(settings);
        }
        if (entries.hasUnmergedPaths()) {
            throw Problem.usage("Git has a conflict that is not resolved yet, so nothing was changed. `git status`"
                    + " names the files. Mend each, and mark it as resolved with `git add`.");
        }
        files = Files.exists(file) ? Snapshot.of(entries) : saved;
    }

    Snapshot files() {
        return files;
    }

    Optional<DirCacheEntry> entry(String path) {
        return Optional.ofNullable(entries.getEntry(path));
    }

    void write(Snapshot staged) throws IOException {
        Instant written = Files.exists(file) ? Files.getLastModifiedTime(file).toInstant() : Instant.EPOCH;
        var next = new DirCache(turn.scratch("index").toFile(), FS.DETECTED);
        if (!next.lock()) {
            throw new IOException(turn.scratch("index") + " cannot be written");
        }
        try {
            staged.writeTo(next, (path, blob) -> entryFor(path, blob, written));
            next.write();
            if (!next.commit()) {
                throw new IOException(turn.scratch("index") + " cannot be written");
            }
        } finally {
            next.unlock();
        }
        Disk.moveOver(turn.scratch("index"), file);
    }

    /** An entry that stays keeps its flags, and the size and time by which git knows that the file is unchanged. */
    private DirCacheEntry entryFor(String path, Blob blob, Instant written) {
        DirCacheEntry old = entries.getEntry(path);
        if (old == null || old.isIntentToAdd() || !blob.equals(files.files().get(path))) {
            return Snapshot.entry(path, blob);
        }
        if (!old.getLastModifiedInstant().isBefore(written)) {
            // Git distrusts an entry that is as young as the index. In a newer index it needs this mark for that.
            old.smudgeRacilyClean();
        }
        return old;
    }
}
