package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import loginkata.net.scenario.TextFile;

/** What is to be written and deleted in one version of a workspace's files. */
public final class Changes {
    /** A workspace's files, on disk or in a commit. */
    public interface Version {
        Optional<byte[]> read(String path) throws IOException;
    }

    private final Version old;
    private final SortedMap<String, byte[]> written = new TreeMap<>();
    private final Set<String> deleted = new TreeSet<>();
    private final List<String> notes = new ArrayList<>();

    Changes(Version old) {
        this.old = old;
    }

    public Map<String, byte[]> written() {
        return written;
    }

    public Set<String> deleted() {
        return deleted;
    }

    /** Where the learner's own edits met ours. */
    public List<String> notes() {
        return notes;
    }

    Optional<byte[]> bytes(String path) throws IOException {
        return old.read(path);
    }

    Optional<String> text(String path) throws IOException {
        return old.read(path).map(TextFile::decode);
    }

    void write(String path, String text) throws IOException {
        write(path, text.getBytes(UTF_8));
    }

    void write(String path, byte[] bytes) throws IOException {
        if (!Arrays.equals(bytes, old.read(path).orElse(null))) {
            written.put(path, bytes);
        }
    }

    void delete(String path) {
        deleted.add(path);
    }

    void note(String note) {
        notes.add(note);
    }
}
