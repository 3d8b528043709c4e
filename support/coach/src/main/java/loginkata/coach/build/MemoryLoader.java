package loginkata.coach.build;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Serves a build's classes and resources, and leaves the platform and the libraries to the coach's own loader. */
final class MemoryLoader extends ClassLoader {
    private static final String CLASS_FILE = ".class";

    private final Build build;

    MemoryLoader(Build build) {
        super(Build.LOADER_NAME, MemoryLoader.class.getClassLoader());
        this.build = build;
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
    @SuppressWarnings("deprecation") // URL.of needs Java 20
    protected @Nullable URL findResource(String path) {
        byte[] bytes = bytesAt(path);
        try {
            return bytes == null ? null : new URL("memory", "", -1, "/" + path, serving(bytes));
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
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
