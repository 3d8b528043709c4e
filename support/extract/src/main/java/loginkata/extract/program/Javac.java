package loginkata.extract.program;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import loginkata.extract.project.Project;
import loginkata.extract.text.Refusal;
import loginkata.extract.text.Source;

/** Compiles sources in memory, against the libraries of one project. It writes nothing and runs no processor. */
public final class Javac implements Closeable {
    private static final List<String> OPTIONS = List.of("-proc:none", "-nowarn", "-Xlint:none");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files;

    public Javac(Project project) throws IOException {
        if (compiler == null) {
            throw Refusal.wrongUsage("This Java has no compiler: install a JDK, version 17 or newer.");
        }
        files = compiler.getStandardFileManager(ignored -> {}, Locale.ROOT, project.encoding());
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, project.classpath());
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.<Path>of());
    }

    /** Tells {@code progress} how many of the files javac has reached. */
    public Program compile(List<Source> sources, IntConsumer progress) {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        var task = (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                files,
                diagnostics,
                OPTIONS,
                null,
                sources.stream().map(InMemory::new).toList());
        task.addTaskListener(reporting(progress));
        List<Unit> units = new ArrayList<>();
        try {
            for (CompilationUnitTree tree : task.parse()) {
                units.add(new Unit(
                        sources.get(units.size()), tree, Trees.instance(task).getSourcePositions()));
            }
            if (errors(diagnostics).isEmpty()) {
                task.analyze();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (IllegalStateException crash) {
            // javac can crash while it recovers from errors, and then those are what matters.
            if (errors(diagnostics).isEmpty()) {
                throw new Refusal("javac failed on this code (" + crash.getCause() + "). Try a newer JDK.");
            }
        }
        return new Program(task, units, errors(diagnostics));
    }

    private static List<CompileError> errors(DiagnosticCollector<JavaFileObject> diagnostics) {
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(CompileError::of)
                .toList();
    }

    private static TaskListener reporting(IntConsumer progress) {
        Set<CompilationUnitTree> reached = new HashSet<>();
        return new TaskListener() {
            @Override
            public void started(TaskEvent event) {
                if (event.getKind() == TaskEvent.Kind.ANALYZE && reached.add(event.getCompilationUnit())) {
                    progress.accept(reached.size());
                }
            }
        };
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private static final class InMemory extends SimpleJavaFileObject {
        private final Source source;

        InMemory(Source source) {
            super(source.path().toUri(), Kind.SOURCE);
            this.source = source;
        }

        @Override
        public String getName() {
            return source.path().toString();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }
    }
}
