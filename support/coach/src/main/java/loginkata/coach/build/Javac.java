package loginkata.coach.build;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;

/**
 * The JDK's compiler, with the coach's own class path. Keep one and reuse it: the first call opens the JDK's modules. Every
 * call compiles every file, so no class is ever stale.
 */
public final class Javac {
    private static final int RELEASE = 17;
    private static final List<String> OPTIONS = Runtime.version().feature() == RELEASE
            ? List.of("-g", "-proc:none", "-implicit:none", "-Xlint:none")
            : List.of("-g", "-proc:none", "-implicit:none", "-Xlint:none", "--release", String.valueOf(RELEASE));

    /** What a workspace's pom gives the application, so that what compiles here compiles there. */
    private static final Predicate<String> FOR_THE_APPLICATION = Pattern.compile(
                    "(loginkata\\.platform|org\\.h2|org\\.jspecify)(\\..*)?")
            .asMatchPredicate();

    private final JavaCompiler compiler;
    private final StandardJavaFileManager jdk;

    public Javac() {
        JavaCompiler found = ToolProvider.getSystemJavaCompiler();
        if (found == null) {
            throw Problem.usage("This Java has no compiler. Install a JDK, version 17 or later.");
        }
        compiler = found;
        jdk = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        try {
            jdk.setLocation(StandardLocation.CLASS_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The application, without its tests. */
    public Build compile(SourceTree tree) {
        return compile(tree.mainJava(), resources(tree, "src/main/resources/"), Map.of(), FOR_THE_APPLICATION);
    }

    /** The tests, against an application that compiled. The result holds both. */
    public Build compileTests(SourceTree tree, Build application) {
        Map<String, String> resources = resources(tree, "src/test/resources/");
        application.resources().forEach(resources::putIfAbsent);
        return compile(tree.testJava(), resources, application.classes(), name -> !name.startsWith("loginkata.coach"));
    }

    private synchronized Build compile(
            Map<String, String> sources,
            Map<String, String> resources,
            Map<String, byte[]> compiled,
            Predicate<String> visible) {
        var classes = new TreeMap<>(compiled);
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        List<JavaFileObject> files = sources.entrySet().stream()
                .map(source -> MemoryFiles.source(source.getKey(), source.getValue()))
                .toList();
        boolean ok = files.isEmpty()
                || compiler.getTask(
                                Writer.nullWriter(),
                                new MemoryFiles(jdk, visible, classes),
                                diagnostics,
                                OPTIONS,
                                null,
                                files)
                        .call();
        return ok ? new Build(classes, resources, List.of()) : new Build(Map.of(), Map.of(), errors(diagnostics));
    }

    private static List<CompileError> errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        List<CompileError> errors = diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(error -> new CompileError(
                        error.getSource() == null ? "" : error.getSource().getName(),
                        (int) Math.max(0, error.getLineNumber()),
                        error.getMessage(Locale.ROOT)))
                .toList();
        // javac reports no error when it runs out of stack or memory.
        return errors.isEmpty()
                ? List.of(new CompileError("", 0, "javac gave up. Split the most deeply nested expression."))
                : errors;
    }

    private static Map<String, String> resources(SourceTree tree, String folder) {
        var resources = new TreeMap<String, String>();
        tree.files().forEach((path, text) -> {
            if (path.startsWith(folder)) {
                resources.put(path.substring(folder.length()), text);
            }
        });
        return resources;
    }
}
