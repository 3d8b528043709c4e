package loginkata.coach.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;

/** The coach's own class path by package, listed once. javac would take a quarter of a second to open the jar. */
final class Libraries {
    static final Libraries OF_THE_COACH = new Libraries(System.getProperty("java.class.path"));

    private static final String CLASS_FILE = ".class";

    private final Map<String, List<JavaFileObject>> byPackage = new HashMap<>();

    private Libraries(String classPath) {
        try {
            for (String entry : classPath.split(File.pathSeparator, -1)) {
                File place = new File(entry);
                if (place.isDirectory()) {
                    addFolder(place.toPath());
                } else if (place.isFile()) {
                    addJar(new ZipFile(place));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<JavaFileObject> in(String packageName) {
        return byPackage.getOrDefault(packageName, List.of());
    }

    /** The jar stays open, as it does for the class loader. */
    private void addJar(ZipFile jar) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            add(path, () -> jar.getInputStream(jar.getEntry(path)));
        }
    }

    private void addFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.forEach(file -> add(
                    folder.relativize(file).toString().replace(File.separatorChar, '/'),
                    () -> Files.newInputStream(file)));
        }
    }

    private void add(String path, ClassFile.Content content) {
        if (path.endsWith(CLASS_FILE)) {
            String name = path.substring(0, path.length() - CLASS_FILE.length()).replace('/', '.');
            byPackage
                    .computeIfAbsent(ClassFile.packageOf(name), absent -> new ArrayList<>())
                    .add(new ClassFile(name, content));
        }
    }
}
