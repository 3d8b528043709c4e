package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Path;
import loginkata.coach.Problem;

/**
 * Git's names are UTF-8, while Java spells a file's name in the locale's encoding, which may lack its letters. A file's
 * URI carries the bytes themselves.
 */
final class FileNames {
    static final boolean WINDOWS = File.separatorChar == '\\';

    private static final char UNREADABLE = '\uFFFD';

    private FileNames() {}

    static Path resolve(Path folder, String path) {
        if (WINDOWS || isAscii(path)) {
            return folder.resolve(path);
        }
        String escaped = URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/");
        return Path.of(URI.create(folder.toUri().toString().replaceFirst("/?$", "/") + escaped));
    }

    static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        if (WINDOWS || isAscii(name)) {
            return name;
        }
        String path = file.toUri().getPath().replaceFirst("/$", "");
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String requireReadable(String path) {
        if (path.indexOf(UNREADABLE) >= 0) {
            throw Problem.usage("The name " + path + " is not UTF-8. Only git can work with that, so nothing was"
                    + " changed. Rename the file, and commit that with git.");
        }
        return path;
    }

    private static boolean isAscii(String text) {
        return text.chars().allMatch(c -> c < 128);
    }
}
