package loginkata.net.race;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** Loads the application's classes once more, with probes. The platform, the net and the libraries stay as they are. */
final class ProbingLoader extends ClassLoader {
    private final Class<?> entry;

    ProbingLoader(Class<?> entry) {
        super(entry.getClassLoader().getName(), entry.getClassLoader());
        this.entry = entry;
        setDefaultAssertionStatus(entry.desiredAssertionStatus());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            if (known != null) {
                return known;
            }
            Class<?> original = getParent().loadClass(name);
            return isOfTheApplication(original) ? probed(original) : original;
        }
    }

    /** A workspace compiles the platform into the same folder as the application. */
    private boolean isOfTheApplication(Class<?> type) {
        return Objects.equals(type.getClassLoader(), getParent())
                && type.getProtectionDomain().equals(entry.getProtectionDomain())
                && !type.getName().startsWith("loginkata.platform.")
                && !type.getName().startsWith("loginkata.net.");
    }

    private Class<?> probed(Class<?> original) throws ClassNotFoundException {
        String name = original.getName();
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] bytes = Probing.addTo(Objects.requireNonNull(in, name).readAllBytes());
            return defineClass(name, bytes, 0, bytes.length, original.getProtectionDomain());
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
