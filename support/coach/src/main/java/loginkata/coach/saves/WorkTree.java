package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import loginkata.coach.saves.Snapshot.Blob;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.util.FileUtils;
import org.jspecify.annotations.Nullable;

/** The files on disk, byte for byte. JGit's own add and checkout would convert line ends and run filter programs. */
final class WorkTree {
    private final Repository repository;
    private final Path root;

    WorkTree(Repository repository) {
        this.repository = repository;
        this.root = repository.getWorkTree().toPath();
    }

    /** Skips what git ignores and other repositories, except where they overlap with the known files. */
    Snapshot read(Snapshot known) throws IOException {
        var files = new TreeMap<String, Blob>();
        try (var walk = new TreeWalk(repository);
                ObjectInserter inserter = repository.newObjectInserter()) {
            var top = new FileTreeIterator(repository, FileTreeIterator.NoGitlinksStrategy.INSTANCE);
            top.setWalkIgnoredDirectories(true);
            walk.addTree(top);
            while (walk.next()) {
                String path = walk.getPathString();
                boolean isKnown = known.files().containsKey(path) || known.hasFolder(path);
                if (!isKnown && isForeign(path, walk.getTree(0, FileTreeIterator.class))) {
                    continue;
                }
                if (walk.isSubtree()) {
                    walk.enterSubtree();
                } else if (Files.isSymbolicLink(root.resolve(path)) || Files.isRegularFile(root.resolve(path))) {
                    FileMode mode = modeOf(walk.getFileMode(0), known.files().get(path));
                    files.put(path, new Blob(mode, insert(root.resolve(path), inserter)));
                }
            }
            inserter.flush();
        }
        return new Snapshot(files);
    }

    /** Writes every new file aside before it touches an old one, so a full disk leaves all as it was. */
    void replace(Snapshot present, Snapshot wanted) throws IOException {
        Path aside = repository.getDirectory().toPath().resolve("kata-files");
        FileUtils.delete(aside.toFile(), FileUtils.RECURSIVE | FileUtils.SKIP_MISSING);
        Files.createDirectory(aside);
        try {
            List<String> paths = wanted.differencesFrom(present);
            var written = new LinkedHashMap<String, Path>();
            for (String path : paths) {
                Blob blob = wanted.files().get(path);
                if (blob != null) {
                    written.put(path, write(blob, aside.resolve(String.valueOf(written.size()))));
                }
            }
            for (String path : paths) {
                if (!written.containsKey(path)) {
                    delete(root.resolve(path));
                }
            }
            for (Map.Entry<String, Path> file : written.entrySet()) {
                move(file.getValue(), root.resolve(file.getKey()));
            }
        } finally {
            FileUtils.delete(aside.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
        }
    }

    /** The jar must stay even when {@code .gitignore} is gone. */
    private boolean isForeign(String path, FileTreeIterator entry) throws IOException {
        return path.equals(Workspace.JAR)
                || entry.isEntryIgnored()
                || Files.exists(root.resolve(path).resolve(Constants.DOT_GIT));
    }

    /** Some drives call every file executable, or none. */
    private FileMode modeOf(FileMode onDisk, @Nullable Blob known) {
        if (onDisk.equals(FileMode.SYMLINK) || repository.getConfig().getBoolean("core", "filemode", true)) {
            return onDisk;
        }
        return known != null && known.mode().equals(FileMode.EXECUTABLE_FILE) ? known.mode() : FileMode.REGULAR_FILE;
    }

    private static ObjectId insert(Path file, ObjectInserter inserter) throws IOException {
        if (Files.isSymbolicLink(file)) {
            return inserter.insert(
                    Constants.OBJ_BLOB, Files.readSymbolicLink(file).toString().getBytes(UTF_8));
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return inserter.insert(Constants.OBJ_BLOB, Files.size(file), bytes);
        }
    }

    private Path write(Blob blob, Path file) throws IOException {
        ObjectLoader object = repository.open(blob.id());
        if (blob.mode().equals(FileMode.SYMLINK)) {
            return Files.createSymbolicLink(file, Path.of(new String(object.getBytes(), UTF_8)));
        }
        try (InputStream bytes = object.openStream()) {
            Files.copy(bytes, file);
        }
        if (blob.mode().equals(FileMode.EXECUTABLE_FILE)) {
            repository.getFS().setExecute(file.toFile(), true);
        }
        return file;
    }

    private static void move(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        if (Files.isDirectory(to)) {
            // Fails if ignored files are left in it, which nothing has kept.
            Files.delete(to);
        }
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    private void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
        Path folder = file.getParent();
        while (folder != null && !folder.equals(root) && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }
}
