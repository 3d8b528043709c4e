package loginkata.coach.build;

import java.io.File;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The libraries that an application runs with: the project's own jars, and of the coach's only those that it shares. */
final class LibraryLoader extends URLClassLoader {
    private static final ClassLoader COACH = LibraryLoader.class.getClassLoader();
    private static final Map<List<String>, LibraryLoader> OPEN = new ConcurrentHashMap<>();

    static {
        registerAsParallelCapable();
    }

    private final boolean carried;

    private LibraryLoader(List<String> jars) {
        super("libraries", urls(jars), getPlatformClassLoader());
        carried = jars.isEmpty();
    }

    static LibraryLoader of(Project project) {
        return OPEN.computeIfAbsent(project.testPath(), LibraryLoader::new);
    }

    static URL[] urls(List<String> paths) {
        return paths.stream().map(LibraryLoader::url).toArray(URL[]::new);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        return isShared(name.replace('.', '/')) ? COACH.loadClass(name) : super.findClass(name);
    }

    @Override
    public @Nullable URL findResource(String path) {
        return isShared(path) ? COACH.getResource(path) : super.findResource(path);
    }

    @Override
    public Enumeration<URL> findResources(String path) throws IOException {
        return isShared(path) ? COACH.getResources(path) : super.findResources(path);
    }

    /** The platform runs in the coach's loader, so the application must meet the same classes, and the same H2. */
    private boolean isShared(String path) {
        return Scope.PLATFORM.has(path)
                || Scope.NET.has(path)
                || Scope.APPLICATION_LIBRARIES.has(path)
                || (carried && (Scope.TEST_LIBRARIES.has(path) || path.equals("META-INF/services/java.sql.Driver")));
    }

    private static URL url(String path) {
        try {
            return new File(path).toURI().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
