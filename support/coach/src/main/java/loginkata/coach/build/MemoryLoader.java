package loginkata.coach.build;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves a build's classes and resources, and leaves the platform and the libraries to its parent. */
final class MemoryLoader extends ClassLoader {
    private static final String CLASS_FILE = ".class";

    private final Build build;

    /** A project's resources are served from where they lie, as bytes and as files. */
    private final Optional<URLClassLoader> folders;

    MemoryLoader(Build build) {
        super(Build.LOADER_NAME, LibraryLoader.of(build.project()));
        this.build = build;
        folders = build.project().root().map(MemoryLoader::resourcesIn);
        setDefaultAssertionStatus(true);
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = build.classes().get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }

    @Override
    protected Enumeration<URL> findResources(String path) {
        return Collections.enumeration(Stream.ofNullable(findResource(path)).toList());
    }

    @Override
    @SuppressWarnings("deprecation") // URL.of needs Java 20
    protected @Nullable URL findResource(String path) {
        if (folders.isPresent() && !path.endsWith(CLASS_FILE)) {
            return folders.get().findResource(path);
        }
        byte[] bytes = bytesAt(path);
        try {
            return bytes == null ? null : new URL("memory", "", -1, "/" + path, serving(bytes));
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Maven plays the scenarios as tests, so a test resource hides the application's. */
    private static URLClassLoader resourcesIn(Path root) {
        List<String> folders = Stream.of("src/test/resources", "src/main/resources")
                .map(folder -> root.resolve(folder).toString())
                .toList();
        return new URLClassLoader(LibraryLoader.urls(folders), null);
    }

    private byte @Nullable [] bytesAt(String path) {
        if (path.endsWith(CLASS_FILE)) {
            String name = path.substring(0, path.length() - CLASS_FILE.length());
            return build.classes().get(name.replace('/', '.'));
        }
        String text = build.resources().get(path);
        return text == null ? null : text.getBytes(StandardCharsets.UTF_8);
    }

    private static URLStreamHandler serving(byte[] bytes) {
        return new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL address) {
                return new URLConnection(address) {
                    @Override
                    public void connect() {}

                    @Override
                    public InputStream getInputStream() {
                        return new ByteArrayInputStream(bytes);
                    }
                };
            }
        };
    }
}
