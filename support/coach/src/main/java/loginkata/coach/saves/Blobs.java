package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.eclipse.jgit.lib.Constants.OBJ_BLOB;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import loginkata.coach.git.Conversions;
import loginkata.coach.git.RuleFiles;
import loginkata.coach.git.Settings;
import loginkata.coach.saves.Snapshot.Blob;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.io.EolStreamTypeUtil;

/** Takes one file into git, or out of it. JGit's own add and checkout would run filter programs. */
final class Blobs {
    private static final String LAUNCHER = "kata";
    private static final long STREAMED_FROM = 16 << 20;

    /** A file that comes from outside the repository. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Given(byte[] bytes, boolean executable) {
        static Map<String, Given> texts(Map<String, String> texts) {
            var files = new TreeMap<String, Given>();
            texts.forEach((path, text) -> files.put(path, of(path, text.getBytes(UTF_8))));
            return files;
        }

        static Given of(String path, byte[] bytes) {
            return new Given(bytes, path.equals(LAUNCHER));
        }
    }

    private final Repository repository;
    private final Settings settings;
    private final Snapshot staged;
    private final Conversions conversions;
    private final Map<Map.Entry<String, Blob>, byte[]> given = new HashMap<>();

    Blobs(Repository repository, Settings settings, Snapshot staged, RuleFiles onDisk) throws IOException {
        this.repository = repository;
        this.settings = settings;
        this.staged = staged;
        this.conversions = new Conversions(settings, onDisk);
    }

    Optional<String> filterOf(String path) throws IOException {
        return conversions.filterOf(path);
    }

    /** These files will reach the disk with exactly these bytes, whatever line ends git stores. */
    Snapshot store(Map<String, Given> files) throws IOException {
        var stored = new TreeMap<String, Blob>();
        for (Map.Entry<String, Given> file : files.entrySet()) {
            String path = file.getKey();
            byte[] bytes = file.getValue().bytes();
            var blob = new Blob(mode(file.getValue().executable()), insert(converted(path, bytes)));
            stored.put(path, blob);
            given.put(Map.entry(path, blob), bytes);
        }
        return new Snapshot(stored);
    }

    Blob store(String path, Path file) throws IOException {
        if (Files.isSymbolicLink(file)) {
            String target =
                    FileNames.requireReadable(Files.readSymbolicLink(file).toString());
            return new Blob(
                    FileMode.SYMLINK, insert((FileNames.WINDOWS ? target.replace('\\', '/') : target).getBytes(UTF_8)));
        }
        if (Files.size(file) < STREAMED_FROM || conversions.intoGit(path) != EolStreamType.DIRECT) {
            return new Blob(modeOf(path, file), insert(converted(path, Disk.read(file))));
        }
        try (ObjectInserter inserter = repository.newObjectInserter();
                InputStream bytes = Files.newInputStream(file)) {
            return new Blob(modeOf(path, file), inserter.insert(OBJ_BLOB, Files.size(file), bytes));
        }
    }

    /** Stores nothing, as the file may hold what its owner keeps from git. */
    boolean isAsStaged(String path, Path file) throws IOException {
        Blob blob = staged.files().get(path);
        try (var formatter = new ObjectInserter.Formatter()) {
            return blob != null && blob.id().equals(formatter.idFor(OBJ_BLOB, converted(path, Disk.read(file))));
        }
    }

    Optional<byte[]> read(Snapshot files, String path) throws IOException {
        Blob blob = files.files().get(path);
        return blob == null || blob.isSubmodule() ? Optional.empty() : Optional.of(bytesOf(blob));
    }

    /** The rules for writing these files are those among them. */
    Conversions conversionsIn(Snapshot files) throws IOException {
        return new Conversions(settings, path -> read(files, path).orElse(new byte[0]));
    }

    void write(String path, Blob blob, EolStreamType lineEnds, Path file) throws IOException {
        boolean isLink = blob.mode().equals(FileMode.SYMLINK);
        byte[] exact = given.get(Map.entry(path, blob));
        if (isLink && hasLinks()) {
            Files.createSymbolicLink(file, Path.of(new String(bytesOf(blob), UTF_8)));
        } else if (exact != null) {
            Files.write(file, exact);
        } else {
            try (OutputStream out = EolStreamTypeUtil.wrapOutputStream(
                    Files.newOutputStream(file), isLink ? EolStreamType.DIRECT : lineEnds)) {
                repository.open(blob.id()).copyTo(out);
            }
        }
        if (blob.mode().equals(FileMode.EXECUTABLE_FILE)) {
            allowRunning(file);
        }
    }

    /** For whoever may read it. */
    private void allowRunning(Path file) throws IOException {
        if (FileNames.WINDOWS) {
            return;
        }
        String permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
        try {
            Files.setPosixFilePermissions(
                    file, PosixFilePermissions.fromString(permissions.replaceAll("r(.)-", "r$1x")));
        } catch (IOException e) {
            if (hasModes()) {
                throw e;
            }
        }
    }

    /** Where the drive cannot tell, the index does. The launcher must run in a partner's clone. */
    private FileMode modeOf(String path, Path file) throws IOException {
        Blob known = staged.files().get(path);
        if (known != null && known.mode().equals(FileMode.SYMLINK) && !hasLinks()) {
            return FileMode.SYMLINK;
        }
        if (hasModes()) {
            return mode(Disk.isExecutable(file));
        }
        return mode(known == null ? path.equals(LAUNCHER) : known.mode().equals(FileMode.EXECUTABLE_FILE));
    }

    private byte[] converted(String path, byte[] bytes) throws IOException {
        EolStreamType lineEnds = conversions.intoGit(path);
        if (lineEnds == EolStreamType.DIRECT || (lineEnds == EolStreamType.AUTO_LF && isStagedWithCrLf(path))) {
            return bytes;
        }
        try (InputStream in = EolStreamTypeUtil.wrapInputStream(new ByteArrayInputStream(bytes), lineEnds)) {
            return in.readAllBytes();
        }
    }

    private boolean isStagedWithCrLf(String path) throws IOException {
        return read(staged, path).filter(RawText::isCrLfText).isPresent();
    }

    private byte[] bytesOf(Blob blob) throws IOException {
        return repository.open(blob.id()).getCachedBytes(Integer.MAX_VALUE);
    }

    private ObjectId insert(byte[] bytes) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            return inserter.insert(OBJ_BLOB, bytes);
        }
    }

    private boolean hasModes() {
        return !FileNames.WINDOWS && settings.isTrue("core.fileMode", true);
    }

    private boolean hasLinks() {
        return settings.isTrue("core.symlinks", !FileNames.WINDOWS);
    }

    private static FileMode mode(boolean executable) {
        return executable ? FileMode.EXECUTABLE_FILE : FileMode.REGULAR_FILE;
    }
}
