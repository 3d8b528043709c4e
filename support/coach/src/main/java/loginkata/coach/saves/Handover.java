package loginkata.coach.saves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import loginkata.coach.saves.Blobs.Given;
import org.eclipse.jgit.lib.Constants;

/** The {@code src} of another folder, byte for byte. A link gives what it leads to, which may not come along. */
final class Handover {
    private final Map<String, Given> files = new TreeMap<>();

    private Handover() {}

    static Map<String, Given> from(Path project) {
        var handover = new Handover();
        try {
            handover.add(project.resolve("src"), "src");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return handover.files;
    }

    private void add(Path file, String path) throws IOException {
        if (Files.isRegularFile(file)) {
            files.put(FileNames.requireReadable(path), new Given(Disk.read(file), Disk.isExecutable(file)));
        } else if (Files.isDirectory(file)) {
            for (Path entry : Disk.entries(file)) {
                String name = FileNames.nameOf(entry);
                if (!name.equalsIgnoreCase(Constants.DOT_GIT)) {
                    add(entry, path + "/" + name);
                }
            }
        }
    }
}
