package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.git.Ignores;
import loginkata.coach.git.Settings;
import loginkata.coach.saves.Snapshot.Blob;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.Constants;

/** The files on disk at one moment, as {@code git add --all} would see them. */
final class WorkTree {
    private final Settings settings;
    private final Index index;
    private final Blobs blobs;
    private final Ignores ignores;
    private final Snapshot coming;
    private final SortedMap<String, Blob> files = new TreeMap<>();
    private final SortedMap<String, Reserved> reserved = new TreeMap<>();
    private final List<Reserved> unreadable = new ArrayList<>();
    private final List<Reserved> hidden = new ArrayList<>();
    private final List<String> skipped = new ArrayList<>();

    /** An ignored file counts if git tracks it, or if one of those coming would overwrite it. */
    WorkTree(Settings settings, Index index, Blobs blobs, Ignores ignores, Snapshot coming) throws IOException {
        this.settings = settings;
        this.index = index;
        this.blobs = blobs;
        this.ignores = ignores;
        this.coming = coming;
        for (Map.Entry<String, Blob> staged : index.files().files().entrySet()) {
            reservationOf(staged.getKey(), staged.getValue()).ifPresent(this::reserve);
        }
        walk(settings.folders().work(), "", false);
    }

    Snapshot files() {
        return new Snapshot(files);
    }

    Optional<Reserved> reservation(String path) {
        return Optional.ofNullable(reserved.get(path));
    }

    /** Files that git would store through a filter, and that are new or seem changed. */
    List<Reserved> unreadable() {
        return unreadable;
    }

    /** Changed files that git has been told to overlook. */
    List<Reserved> hidden() {
        return hidden;
    }

    /** What git ignores, and other repositories. A folder ends in a slash. */
    List<String> skipped() {
        return skipped;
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

    private void reserve(Reserved reservation) {
        reserved.put(reservation.path(), reservation);
        Blob staged = index.files().files().get(reservation.path());
        if (staged != null) {
            files.put(reservation.path(), staged);
        }
    }

    private void walk(Path folder, String prefix, boolean inOtherRepository) throws IOException {
        for (Path entry : Disk.entries(folder)) {
            String name = spelled(FileNames.nameOf(entry));
            String path = prefix + name;
            if (name.equalsIgnoreCase(Constants.DOT_GIT) || isOurs(path)) {
                continue;
            }
            boolean isFolder = Files.isDirectory(entry, NOFOLLOW_LINKS);
            boolean isTracked = isFolder
                    ? index.files().hasFolder(path)
                    : index.files().files().containsKey(path);
            boolean isForeign =
                    inOtherRepository || (isFolder && !isTracked && Files.exists(entry.resolve(Constants.DOT_GIT)));
            if (reserved.containsKey(path)) {
                noteIfChanged(reserved.get(path), entry);
            } else if (!isTracked && !coming.has(path) && (isForeign || ignores.cover(path, isFolder))) {
                skipped.add(isFolder ? path + "/" : path);
            } else if (isFolder) {
                walk(entry, path + "/", isForeign);
            } else if (Files.isRegularFile(entry) || Files.isSymbolicLink(entry)) {
                read(FileNames.requireReadable(path), entry);
            }
        }
    }

    private void read(String path, Path file) throws IOException {
        try {
            Optional<String> filter = Files.isSymbolicLink(file) ? Optional.empty() : blobs.filterOf(path);
            if (filter.isEmpty()) {
                files.put(path, blobs.store(path, file));
                return;
            }
            Reserved reservation = Reserved.filtered(path, filter.get());
            reserve(reservation);
            if (!looksAsStaged(path, file)) {
                unreadable.add(reservation);
            }
        } catch (NoSuchFileException e) {
            // An editor's temporary file may be gone by now.
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                throw e;
            }
        }
    }

    private void noteIfChanged(Reserved reservation, Path file) throws IOException {
        String path = reservation.path();
        if (Files.isRegularFile(file, NOFOLLOW_LINKS) && !looksAsStaged(path, file) && !blobs.isAsStaged(path, file)) {
            hidden.add(reservation);
        }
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

    /** macOS may hand out an accent apart from its letter. */
    private String spelled(String name) {
        return settings.isTrue("core.precomposeUnicode", false)
                        && System.getProperty("os.name", "").startsWith("Mac")
                ? Normalizer.normalize(name, Normalizer.Form.NFC)
                : name;
    }

    /** These must stay even when {@code .gitignore} is gone. The jar counts once someone has committed it. */
    private boolean isOurs(String path) {
        return path.equals(Replacement.FOLDER)
                || (path.equals(Workspace.JAR) && !index.files().has(path));
    }
}
