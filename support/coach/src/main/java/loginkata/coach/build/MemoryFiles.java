package loginkata.coach.build;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import loginkata.coach.series.SourceTree;

/** Gives javac a map of classes to read from and write to, the classes of the libraries by package, and the JDK. */
final class MemoryFiles extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;
    private final Function<String, List<JavaFileObject>> libraries;

    MemoryFiles(JavaFileManager jdk, Function<String, List<JavaFileObject>> libraries, Map<String, byte[]> classes) {
        super(jdk);
        this.libraries = libraries;
        this.classes = classes;
    }

    static JavaFileObject source(String path, String text) {
        return new SimpleJavaFileObject(uri(path), Kind.SOURCE) {
            @Override
            public String getName() {
                return path;
            }

            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
    }

    /** As the path of one of the application's sources suggests it. */
    static String classNameOf(JavaFileObject source) {
        String path = source.getName();
        return path.substring(SourceTree.MAIN_JAVA.length(), path.lastIndexOf('.'))
                .replace('/', '.');
    }

    @Override
    public Iterable<JavaFileObject> list(Location location, String packageName, Set<Kind> kinds, boolean recurse)
            throws IOException {
        if (location != StandardLocation.CLASS_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<JavaFileObject> files = new ArrayList<>();
        classes.forEach((name, bytes) -> {
            if (ClassFile.packageOf(name).equals(packageName)) {
                files.add(new ClassFile(name, () -> new ByteArrayInputStream(bytes)));
            }
        });
        files.addAll(libraries.apply(packageName));
        return files;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        if (file instanceof ClassFile) {
            return file.getName();
        }
        return location == StandardLocation.CLASS_PATH ? classNameOf(file) : super.inferBinaryName(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(Location location, String className, Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(uri(className + kind.extension), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        classes.put(className, toByteArray());
                    }
                };
            }
        };
    }

    private static URI uri(String path) {
        try {
            return new URI("memory", null, "/" + path, null);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
