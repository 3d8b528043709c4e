package loginkata.xray.scan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Thresholds;
import net.sourceforge.pmd.lang.java.ast.ASTCompilationUnit;
import net.sourceforge.pmd.lang.java.ast.ASTTypeDeclaration;

/** Looks into Java source, with no build. Keep one for many scans: it remembers the JDK's types. */
public final class Xray implements AutoCloseable {
    /** Each thread holds a whole syntax tree, so the count bounds the memory. */
    private static final int MAX_THREADS = 4;

    /** Parsing recurses, and generated code chains thousands of operators. */
    private static final long STACK_BYTES = 32 << 20;

    private sealed interface Outcome {}

    private record Read(Caller caller, List<ClassModel> classes) implements Outcome {}

    private record Failed(Skipped skipped) implements Outcome {}

    private final Measurer measurer;
    private final Pmd pmd;
    private final ExecutorService threads = Executors.newFixedThreadPool(
            Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()), Xray::newThread);

    public Xray() {
        this(Thresholds.PMD, List.of());
    }

    public Xray(Thresholds thresholds, List<Path> classpath) {
        measurer = new Measurer(thresholds);
        pmd = new Pmd(classpath);
    }

    /** Every named type in the files, interfaces and nested types included. */
    public Scan scan(List<SourceFile> files) {
        return scan(files, file -> true, done -> {});
    }

    /**
     * The god classes, and every other named type of the files that {@code inFull} accepts. Tells {@code progress}, on
     * the calling thread, how many files are done.
     */
    public Scan scan(List<SourceFile> files, Predicate<SourceFile> inFull, IntConsumer progress) {
        List<CompletableFuture<Outcome>> outcomes = files.stream()
                .map(file -> CompletableFuture.supplyAsync(() -> readOrSkip(file, inFull.test(file)), threads))
                .toList();
        List<Caller> callers = new ArrayList<>();
        List<ClassModel> classes = new ArrayList<>();
        List<Skipped> skipped = new ArrayList<>();
        for (int index = 0; index < outcomes.size(); index++) {
            Outcome outcome = outcomes.get(index).join();
            if (outcome instanceof Read read) {
                callers.add(read.caller());
                classes.addAll(read.classes());
            } else if (outcome instanceof Failed failed) {
                skipped.add(failed.skipped());
            }
            progress.accept(index + 1);
        }
        return new Scan(files.size(), inContext(classes, callers), List.copyOf(skipped));
    }

    private static List<ClassModel> inContext(List<ClassModel> classes, List<Caller> files) {
        var index = new CallerIndex(files);
        Set<String> typeNames = TypeNames.in(files);
        return classes.stream()
                .map(model -> new ClassModel(model.metrics(), model.declarations(), index.callersOf(model), typeNames))
                .toList();
    }

    private Outcome readOrSkip(SourceFile file, boolean inFull) {
        try {
            return read(file, inFull);
        } catch (IOException | RuntimeException | AssertionError | StackOverflowError failure) {
            return new Failed(new Skipped(file.name(), Reason.of(failure)));
        }
    }

    private Read read(SourceFile file, boolean inFull) throws IOException {
        String text = file.text();
        ASTCompilationUnit unit = pmd.parse(text);
        Limits.check(unit);
        var calls = new CallSites(unit);
        var caller = Caller.of(file, unit, calls);

        try {
            return new Read(caller, examine(file, calls.types(), inFull));
        } catch (RuntimeException | AssertionError unresolvable) {
            var erased = new CallSites(pmd.parse(Erasure.of(pmd.parse(text))));
            return new Read(caller, examine(file, erased.types(), inFull));
        }
    }

    private List<ClassModel> examine(SourceFile file, List<ASTTypeDeclaration> types, boolean inFull) {
        List<ASTTypeDeclaration> suspects = types.stream()
                .filter(type -> inFull || measurer.couldBeGodClass(type))
                .toList();
        if (!suspects.isEmpty()) {
            pmd.resolveNames(suspects.get(0).getRoot());
        }
        List<ClassModel> classes = new ArrayList<>();
        for (ASTTypeDeclaration type : suspects) {
            ClassMetrics metrics = measurer.measure(file.name(), type);
            if (inFull || metrics.godClass()) {
                classes.add(new ClassModel(metrics, MemberReader.declarations(type), Collections.emptySortedMap()));
            }
        }
        return classes;
    }

    private static Thread newThread(Runnable work) {
        var thread = new Thread(null, work, "xray", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        threads.shutdownNow();
        pmd.close();
    }
}
