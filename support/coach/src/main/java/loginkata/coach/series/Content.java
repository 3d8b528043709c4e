package loginkata.coach.series;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import loginkata.text.Encoding;

/** The text files of the checkout that travel in the jar. The coach's pom says which. */
public final class Content {
    private Content() {}

    /** The files below a folder such as {@code legacy/src}, by their path from there, with LF line ends. */
    public static SortedMap<String, String> read(String folder) {
        Path home = home();
        String prefix = "content/" + folder + "/";
        return Files.isDirectory(home) ? readFolder(home.resolve(prefix)) : readJar(home, prefix);
    }

    /** The same for a folder on disk. One that does not exist is empty. */
    public static SortedMap<String, String> readFolder(Path folder) {
        var files = new TreeMap<String, String>();
        if (!Files.isDirectory(folder)) {
            return files;
        }
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), text(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static SortedMap<String, String> readJar(Path jar, String prefix) {
        var files = new TreeMap<String, String>();
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
                    byte[] bytes = zip.getInputStream(entry).readAllBytes();
                    files.put(entry.getName().substring(prefix.length()), text(bytes));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return files;
    }

    private static String text(byte[] bytes) {
        return Encoding.textOf(bytes).replace("\r\n", "\n");
    }

    private static Path home() {
        try {
            return Path.of(Content.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
