package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.git.Settings;
import loginkata.coach.saves.Snapshot.Blob;
import org.eclipse.jgit.dircache.DirCacheEntry;

/** The paths of a work tree that are left to git, and which of them have changed. */
final class Reservations {
    private final Settings settings;
    private final Index index;
    private final Blobs blobs;
    private final SortedMap<String, Reserved> byPath = new TreeMap<>();
    private final List<Reserved> unreadable = new ArrayList<>();
    private final List<Reserved> changed = new ArrayList<>();

    Reservations(Settings settings, Index index, Blobs blobs) {
        this.settings = settings;
        this.index = index;
        this.blobs = blobs;
        index.files()
                .files()
                .forEach((path, blob) -> reservationOf(path, blob).ifPresent(found -> byPath.put(path, found)));
    }

    Optional<Reserved> of(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /** Whether this file, met on disk, is left to git. */
    boolean claim(String path, Path file) throws IOException {
        boolean isFile = Files.isRegularFile(file, NOFOLLOW_LINKS);
        Reserved flagged = byPath.get(path);
        if (flagged != null) {
            if (isFile && !looksAsStaged(path, file) && !blobs.isAsStaged(path, file)) {
                changed.add(flagged);
            }
            return true;
        }
        Optional<String> filter = isFile ? blobs.filterOf(path) : Optional.empty();
        if (filter.isPresent()) {
            Reserved filtered = Reserved.filtered(path, filter.get());
            byPath.put(path, filtered);
            if (!looksAsStaged(path, file)) {
                changed.add(filtered);
                unreadable.add(filtered);
            }
        }
        return filter.isPresent();
    }

    /** What the index holds for these paths stands in for their files. */
    Snapshot staged() {
        return index.files().without(path -> !byPath.containsKey(path));
    }

    /** A save would miss a new or changed file that only git's filter can store. */
    void requireAllReadable() {
        if (!unreadable.isEmpty()) {
            throw unreadable.get(0).refusal();
        }
    }

    List<String> notes() {
        return changed.stream().map(Reserved::note).toList();
    }

    private Optional<Reserved> reservationOf(String path, Blob staged) {
        if (staged.isSubmodule()) {
            return Optional.of(Reserved.submodule(path));
        }
        Optional<DirCacheEntry> entry = index.entry(path);
        if (entry.filter(DirCacheEntry::isSkipWorkTree).isPresent()) {
            return Optional.of(
                    settings.isTrue("core.sparseCheckout", false)
                            ? Reserved.sparse(path)
                            : Reserved.flagged(path, "skip-worktree"));
        }
        return entry.filter(DirCacheEntry::isAssumeValid).map(flagged -> Reserved.flagged(path, "assume-unchanged"));
    }

    /** By its size and time. Git clears the size when it distrusts it, and some gits note whole seconds only. */
    private boolean looksAsStaged(String path, Path file) throws IOException {
        Optional<DirCacheEntry> entry = index.entry(path);
        if (entry.isEmpty() || (!entry.get().isSmudged() && entry.get().getLength() != (int) Files.size(file))) {
            return false;
        }
        var noted = entry.get().getLastModifiedInstant();
        var now = Files.getLastModifiedTime(file).toInstant();
        return noted.getNano() == 0
                ? noted.getEpochSecond() == now.getEpochSecond()
                : noted.toEpochMilli() == now.toEpochMilli();
    }
}
