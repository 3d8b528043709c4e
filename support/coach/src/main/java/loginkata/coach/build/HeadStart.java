package loginkata.coach.build;

import static java.util.stream.Collectors.toSet;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import org.objectweb.asm.ClassReader;

/**
 * One compilation that begins before its sources exist. javac spends half of its time on reading the JDK and the
 * libraries, so it does that now. It has seen no class of the application, so none can be stale.
 */
final class HeadStart {
    private static final int CLASS_CONSTANT = 7;

    private final List<JavaFileObject> sources = new ArrayList<>();
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    private final JavacTask task;
    private final Elements elements;
    private final ModuleElement unnamedModule;

    /** A task's own files are fixed when it is made, so the sources will turn up on its class path instead. */
    HeadStart(
            JavaCompiler compiler,
            JavaFileManager jdk,
            List<String> options,
            Function<String, List<JavaFileObject>> libraries) {
        Function<String, List<JavaFileObject>> classPath = name ->
                Stream.concat(libraries.apply(name).stream(), sourcesIn(name)).toList();
        task = (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                new MemoryFiles(jdk, classPath, classes),
                diagnostics,
                options,
                null,
                List.of(MemoryFiles.source("Nothing.java", "")));
        elements = task.getElements();
        unnamedModule = elements.getModuleElement("");
    }

    /** Reads the library classes that an earlier version of the application used. */
    void readAhead(Map<String, byte[]> earlier) {
        Set<String> used = new HashSet<>();
        earlier.values().forEach(classFile -> used.addAll(classesNamedIn(classFile)));
        used.removeAll(earlier.keySet());
        used.stream()
                .flatMap(name -> Stream.ofNullable(elements.getTypeElement(unnamedModule, name.replace('$', '.'))))
                .forEach(elements::getAllMembers);
    }

    /**
     * Empty unless there is no error, and each file has made exactly the class that it is named for. Otherwise it could
     * matter that javac found the files one by one, and only an ordinary compilation can tell.
     */
    Optional<Map<String, byte[]>> finish(List<JavaFileObject> files) {
        sources.addAll(files);
        List<String> names = files.stream().map(MemoryFiles::classNameOf).toList();
        try {
            names.forEach(this::find);
            task.generate();
        } catch (IOException | RuntimeException | StackOverflowError crash) {
            return Optional.empty();
        }
        boolean clean = diagnostics.getDiagnostics().stream().noneMatch(d -> d.getKind() == Diagnostic.Kind.ERROR);
        Set<String> outermost =
                classes.keySet().stream().filter(name -> !name.contains("$")).collect(toSet());
        return clean && outermost.equals(Set.copyOf(names)) ? Optional.of(classes) : Optional.empty();
    }

    /** javac compiles each source that it is made to look at. */
    private void find(String name) {
        if (name.endsWith(".package-info")) {
            elements.getAllAnnotationMirrors(elements.getPackageElement(unnamedModule, ClassFile.packageOf(name)));
        } else {
            elements.getTypeElement(unnamedModule, name);
        }
    }

    private Stream<JavaFileObject> sourcesIn(String packageName) {
        return sources.stream()
                .filter(file ->
                        ClassFile.packageOf(MemoryFiles.classNameOf(file)).equals(packageName));
    }

    private static List<String> classesNamedIn(byte[] classFile) {
        var reader = new ClassReader(classFile);
        var buffer = new char[reader.getMaxStringLength()];
        List<String> names = new ArrayList<>();
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == CLASS_CONSTANT) {
                names.add(reader.readUTF8(offset, buffer).replace('/', '.'));
            }
        }
        return names;
    }
}
