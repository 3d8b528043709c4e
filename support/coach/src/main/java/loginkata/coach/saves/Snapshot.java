package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;

/** A workspace's files at one moment, by path. Their bytes are in the repository already. */
record Snapshot(SortedMap<String, Blob> files) {
    static final Snapshot EMPTY = new Snapshot(Collections.emptySortedMap());

    record Blob(FileMode mode, ObjectId id) {
        boolean isSubmodule() {
            return mode.equals(FileMode.GITLINK);
        }
    }

    static Snapshot of(DirCache index) {
        var files = new TreeMap<String, Blob>();
        for (int i = 0; i < index.getEntryCount(); i++) {
            DirCacheEntry entry = index.getEntry(i);
            String path = FileNames.requireReadable(new String(entry.getRawPath(), UTF_8));
            files.put(path, new Blob(entry.getFileMode(), entry.getObjectId()));
        }
        return new Snapshot(files);
    }

    Snapshot without(Predicate<String> paths) {
        var rest = new TreeMap<>(files);
        rest.keySet().removeIf(paths);
        return new Snapshot(rest);
    }

    /** The other's files win, also where one side has a file and the other a folder. */
    Snapshot with(Snapshot other) {
        var both = new TreeMap<>(files);
        both.keySet().removeIf(other::hasFolder);
        other.files.keySet().forEach(path -> below(both, path).clear());
        both.putAll(other.files);
        return new Snapshot(both);
    }

    /** Whether it has a file or a folder of this name. */
    boolean has(String path) {
        return files.containsKey(path) || hasFolder(path);
    }

    boolean isSubmodule(String path) {
        Blob blob = files.get(path);
        return blob != null && blob.isSubmodule();
    }

    boolean agreesOn(String path, Snapshot other) {
        return Objects.equals(files.get(path), other.files.get(path));
    }

    boolean hasFolder(String path) {
        return !below(files, path).isEmpty();
    }

    /** The paths that are new, changed or gone. */
    List<String> differencesFrom(Snapshot other) {
        var paths = new HashSet<>(files.keySet());
        paths.addAll(other.files.keySet());
        return paths.stream().filter(path -> !agreesOn(path, other)).sorted().toList();
    }

    void writeTo(DirCache index, BiFunction<String, Blob, DirCacheEntry> entries) {
        DirCacheBuilder builder = index.builder();
        files.forEach((path, blob) -> builder.add(entries.apply(path, blob)));
        builder.finish();
    }

    static DirCacheEntry entry(String path, Blob blob) {
        var entry = new DirCacheEntry(path);
        entry.setFileMode(blob.mode());
        entry.setObjectId(blob.id());
        return entry;
    }

    private static SortedMap<String, Blob> below(SortedMap<String, Blob> files, String folder) {
        return files.subMap(folder + '/', folder + (char) ('/' + 1));
    }
}
