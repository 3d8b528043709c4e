package loginkata.coach.build;

import static loginkata.coach.build.Scope.APPLICATION_LIBRARIES;
import static loginkata.coach.build.Scope.NET;
import static loginkata.coach.build.Scope.PLATFORM;
import static loginkata.coach.build.Scope.TEST_LIBRARIES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's compiler, with a project's class path. Keep one and reuse it: the first call opens the JDK's modules. Every
 * call compiles every file, so no class is ever stale.
 */
public final class Javac {
    private static final List<String> OPTIONS = List.of("-g", "-proc:none", "-Xlint:none");

    private record Ready(Project project, HeadStart compilation) {}

    private final JavaCompiler compiler;
    private final StandardJavaFileManager jdk;
    private @Nullable Ready ready;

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

    /** The application, without its tests, as a new workspace would build it. */
    public Build compile(SourceTree tree) {
        return compile(tree, Project.STANDARD);
    }

    public Build compile(SourceTree tree, Project project) {
        var nothingYet = new Build(Map.of(), resources(tree, "src/main/resources/"), project.errors(), project);
        return withHeadStart(tree, project)
                .map(nothingYet::withClasses)
                .orElseGet(() -> recompile(tree.mainJava(), nothingYet));
    }

    /** Does now a part of the next {@link #compile}, whose code is likely to use the same libraries as this build. */
    public synchronized void getReady(Build earlier) {
        Project project = earlier.project();
        var compilation = new HeadStart(compiler, jdk, options(project.release()), applicationLibraries(project));
        compilation.readAhead(earlier.classes());
        ready = new Ready(project, compilation);
    }

    /** Some files of an application once more, by their path. The other classes stay as they are, even if stale. */
    public Build recompile(Map<String, String> sources, Build application) {
        return add(sources, application, applicationLibraries(application.project()));
    }

    /** The tests, against an application that compiled. The result holds both. */
    public Build compileTests(SourceTree tree, Build application) {
        Project project = application.project();
        Map<String, String> resources = resources(tree, "src/test/resources/");
        application.resources().forEach(resources::putIfAbsent);
        return add(
                tree.testJava(),
                new Build(application.classes(), resources, project.errors(), project),
                project.hasOwnLibraries()
                        ? libraries(project.testPath(), PLATFORM, NET)
                        : libraries(List.of(), PLATFORM, NET, APPLICATION_LIBRARIES, TEST_LIBRARIES));
    }

    synchronized Optional<Map<String, byte[]>> withHeadStart(SourceTree tree, Project project) {
        Ready taken = ready;
        ready = null;
        if (taken == null || !taken.project().equals(project)) {
            return Optional.empty();
        }
        var read = new SourceFiles(tree.mainJava(), project);
        return read.errors().isEmpty() ? taken.compilation().finish(read.files()) : Optional.empty();
    }

    private synchronized Build add(
            Map<String, String> sources, Build base, Function<String, List<JavaFileObject>> libraries) {
        if (!base.ok()) {
            return base;
        }
        var read = new SourceFiles(sources, base.project());
        if (!read.errors().isEmpty()) {
            return new Build(Map.of(), Map.of(), read.errors(), base.project());
        }
        var classes = new TreeMap<>(base.classes());
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        boolean ok = sources.isEmpty()
                || compiler.getTask(
                                Writer.nullWriter(),
                                new MemoryFiles(jdk, libraries, classes),
                                diagnostics,
                                options(base.project().release()),
                                null,
                                read.files())
                        .call();
        return ok ? base.withClasses(classes) : new Build(Map.of(), Map.of(), errors(diagnostics), base.project());
    }

    /** Naming the JDK's own release would only cost time. */
    private static List<String> options(int release) {
        return Runtime.version().feature() == release
                ? OPTIONS
                : Stream.concat(OPTIONS.stream(), Stream.of("--release", String.valueOf(release)))
                        .toList();
    }

    private static Function<String, List<JavaFileObject>> applicationLibraries(Project project) {
        return project.hasOwnLibraries()
                ? libraries(project.compilePath(), PLATFORM)
                : libraries(List.of(), PLATFORM, APPLICATION_LIBRARIES);
    }

    private static Function<String, List<JavaFileObject>> libraries(List<String> jars, Scope... carried) {
        Predicate<String> visible = path -> Stream.of(carried).anyMatch(scope -> scope.has(path));
        return name -> {
            List<JavaFileObject> classes = Libraries.ofTheCoach().classesIn(name, visible);
            classes.addAll(Libraries.on(jars).classesIn(name, path -> true));
            return classes;
        };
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
