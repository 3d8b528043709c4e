package loginkata.coach.saves;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.git.Ignores;
import loginkata.coach.git.Settings;
import loginkata.coach.saves.Snapshot.Blob;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.lib.Constants;

/** The files on disk at one moment, as {@code git add --all} would see them. */
final class WorkTree {
    private final Settings settings;
    private final Index index;
    private final Blobs blobs;
    private final Ignores ignores;
    private final Snapshot coming;
    private final SortedMap<String, Blob> files = new TreeMap<>();
    private final Reservations reservations;
    private final List<String> skipped = new ArrayList<>();

    /** An ignored file counts if git tracks it, or if one of those coming would overwrite it. */
    WorkTree(Settings settings, Index index, Blobs blobs, Ignores ignores, Snapshot coming) throws IOException {
        this.settings = settings;
        this.index = index;
        this.blobs = blobs;
        this.ignores = ignores;
        this.coming = coming;
        reservations = new Reservations(settings, index, blobs);
        walk(settings.folders().work(), "", false);
        files.putAll(reservations.staged().files());
    }

    Snapshot files() {
        return new Snapshot(files);
    }

    Reservations reservations() {
        return reservations;
    }

    /** What git ignores, and other repositories. A folder ends in a slash. */
    List<String> skipped() {
        return skipped;
    }

    private void walk(Path folder, String prefix, boolean inOtherRepository) throws IOException {
        for (Path entry : Disk.entries(folder)) {
            String name = spelled(FileNames.nameOf(entry));
            String path = prefix + name;
            if (name.equalsIgnoreCase(Constants.DOT_GIT) || isOurs(path)) {
                continue;
            }
            boolean isFolder = Files.isDirectory(entry, NOFOLLOW_LINKS);
            boolean isTracked = index.files().has(path);
            boolean isForeign =
                    inOtherRepository || (isFolder && !isTracked && Files.exists(entry.resolve(Constants.DOT_GIT)));
            if (!isTracked && !coming.has(path) && (isForeign || ignores.cover(path, isFolder))) {
                skipped.add(isFolder ? path + "/" : path);
            } else if (isFolder && reservations.of(path).isEmpty()) {
                walk(entry, path + "/", isForeign);
            } else if (Files.isRegularFile(entry) || Files.isSymbolicLink(entry)) {
                read(FileNames.requireReadable(path), entry);
            }
        }
    }

    private void read(String path, Path file) throws IOException {
        try {
            if (!reservations.claim(path, file)) {
                files.put(path, blobs.store(path, file));
            }
        } catch (NoSuchFileException e) {
            // An editor's temporary file may be gone by now.
            if (Files.exists(file, NOFOLLOW_LINKS)) {
                throw e;
            }
        }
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
