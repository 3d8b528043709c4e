package loginkata.extract;

import java.io.File;
import java.io.IOException;
import java.io.ObjectStreamClass;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The API and the serial form as plain javac and the JVM see them, without any code of the extractor. */
final class Binaries {
    private Binaries() {}

    static Set<String> surface(Path sources, List<Path> libraries) throws IOException, ClassNotFoundException {
        Path classes = Files.createTempDirectory("classes");
        try {
            compile(sources, libraries, classes);
            List<URL> urls = new ArrayList<>();
            for (Path entry :
                    Stream.concat(Stream.of(classes), libraries.stream()).toList()) {
                urls.add(entry.toUri().toURL());
            }
            Set<String> lines = new TreeSet<>();
            try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
                for (Path file : files(classes, ".class")) {
                    String name = classes.relativize(file).toString().replaceFirst("\\.class$", "");
                    describe(loader.loadClass(name.replace(File.separatorChar, '.')), lines);
                }
            }
            return lines;
        } finally {
            files(classes, "").stream()
                    .sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static void compile(Path sources, List<Path> libraries, Path classes) throws IOException {
        String classpath = libraries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", classpath, "-d", classes.toString()));
        files(sources, ".java").stream()
                .filter(file -> !file.endsWith("module-info.java"))
                .forEach(file -> arguments.add(file.toString()));
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(sources + " does not compile.");
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        if (isPublished(type.getModifiers())) {
            lines.add(type.toGenericString() + type.getGenericSuperclass() + Arrays.toString(type.getInterfaces()));
            Stream.of(type.getDeclaredFields())
                    .filter(Binaries::isApi)
                    .forEach(each -> lines.add(each.toGenericString()));
            Stream.concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                    .filter(Binaries::isApi)
                    .forEach(each -> lines.add(each.toGenericString()));
        }
        ObjectStreamClass serial = Enum.class.isAssignableFrom(type) ? null : ObjectStreamClass.lookup(type);
        if (serial != null) {
            lines.add(serial + Arrays.toString(serial.getFields()));
        }
    }

    private static boolean isApi(Member member) {
        return isPublished(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isPublished(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
