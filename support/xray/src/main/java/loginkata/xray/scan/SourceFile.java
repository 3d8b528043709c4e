package loginkata.xray.scan;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import loginkata.text.Encoding;
import org.jspecify.annotations.Nullable;

/** Java source under a name, on disk or in memory. */
public final class SourceFile {
    private static final int MAX_MEGABYTES = 4;

    private final String name;
    private final @Nullable Path onDisk;
    private final Content content;

    private SourceFile(String name, @Nullable Path onDisk, Content content) {
        this.name = name;
        this.onDisk = onDisk;
        this.content = content;
    }

    public static SourceFile of(String name, String text) {
        return new SourceFile(name, null, () -> text);
    }

    /** The file is read when its turn comes, so a large tree is never in memory at once. */
    public static SourceFile of(Path file) {
        return new SourceFile(file.toString(), file.toAbsolutePath().normalize(), () -> read(file));
    }

    public String name() {
        return name;
    }

    Optional<Path> folderOnDisk() {
        return Optional.ofNullable(onDisk).map(Path::getParent);
    }

    /** The folders that hold the file, innermost first. */
    List<String> folders() {
        String path = onDisk == null ? name : onDisk.toString().replace(File.separatorChar, '/');
        List<String> folders = new ArrayList<>();
        for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            folders.add(path.substring(0, end));
        }
        return folders;
    }

    String text() throws IOException {
        return content.text();
    }

    private interface Content {
        String text() throws IOException;
    }

    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
            if (in.read() >= 0) {
                throw new IOException("it is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return Encoding.textOf(bytes);
        }
    }
}
