package loginkata.coach.build;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import loginkata.coach.series.SourceTree;

/** Parses an application without compiling it. Mistakes are left for {@link Javac} to report. */
public final class Syntax {
    private Syntax() {}

    public static Iterable<? extends CompilationUnitTree> of(SourceTree tree) {
        List<JavaFileObject> files = tree.mainJava().entrySet().stream()
                .map(source -> MemoryFiles.source(source.getKey(), source.getValue()))
                .toList();
        if (files.isEmpty()) {
            return List.of();
        }
        var task =
                (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, mistake -> {}, null, null, files);
        try {
            return task.parse();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
