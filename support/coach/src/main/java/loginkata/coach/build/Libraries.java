package loginkata.coach.build;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;

/** The files on a class path by folder, listed once. javac would take a quarter of a second to open the coach's jar. */
public final class Libraries {
    private static final String CLASS_FILE = ".class";
    private static final Map<List<String>, Libraries> LISTED = new ConcurrentHashMap<>();

    /** One file, by a path such as {@code org/h2/Driver.class}. */
    public static final class Entry {
        private final String path;
        private final ClassFile.Content content;

        private Entry(String path, ClassFile.Content content) {
            this.path = path;
            this.content = content;
        }

        public String path() {
            return path;
        }

        public byte[] bytes() throws IOException {
            try (InputStream in = content.open()) {
                return in.readAllBytes();
            }
        }
    }

    private final Map<String, List<Entry>> byFolder = new HashMap<>();
    private long checksum;

    private Libraries(List<String> classPath) {
        try {
            for (String entry : classPath) {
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

    public static Libraries ofTheCoach() {
        return on(List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1)));
    }

    static Libraries on(List<String> classPath) {
        return LISTED.computeIfAbsent(classPath, Libraries::new);
    }

    public List<Entry> entries(Predicate<String> wanted) {
        return byFolder.values().stream()
                .flatMap(List::stream)
                .filter(entry -> wanted.test(entry.path))
                .toList();
    }

    /** Changes when one of the files does. */
    public String checksum() {
        return Long.toHexString(checksum);
    }

    List<JavaFileObject> classesIn(String packageName, Predicate<String> visible) {
        List<JavaFileObject> classes = new ArrayList<>();
        for (Entry entry : byFolder.getOrDefault(packageName.replace('.', '/'), List.of())) {
            if (entry.path.endsWith(CLASS_FILE) && visible.test(entry.path)) {
                String name = entry.path.substring(0, entry.path.length() - CLASS_FILE.length());
                classes.add(new ClassFile(name.replace('/', '.'), entry.content));
            }
        }
        return classes;
    }

    /** The jar stays open, as it does for the class loader. */
    private void addJar(ZipFile jar) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
            String path = entry.getName();
            if (!entry.isDirectory()) {
                add(path, entry.getCrc(), () -> jar.getInputStream(jar.getEntry(path)));
            }
        }
    }

    private void addFolder(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> add(
                            folder.relativize(file).toString().replace(File.separatorChar, '/'),
                            file.toFile().lastModified(),
                            () -> Files.newInputStream(file)));
        }
    }

    private void add(String path, long version, ClassFile.Content content) {
        checksum = checksum * 31 + version;
        byFolder.computeIfAbsent(path.substring(0, Math.max(0, path.lastIndexOf('/'))), absent -> new ArrayList<>())
                .add(new Entry(path, content));
    }
}
