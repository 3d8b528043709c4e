package loginkata.coach.strength;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ISourceFileCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;

/** The branches of an application that some scenarios take, as JaCoCo counts them. */
public record Coverage(List<Fork> forks) {
    /** A line of code with branches. */
    public record Fork(String file, int line, String code, int covered, int total) {
        @Override
        public String toString() {
            return file + ":" + line + " takes " + covered + " of " + total + " branches: " + code;
        }
    }

    /** The tree must compile. */
    public static Coverage of(Javac javac, SourceTree tree, Stage stage, List<Scenario> scenarios) {
        Build build = javac.compile(tree);
        List<Fork> forks = new ArrayList<>();
        try {
            for (ISourceFileCoverage file : analyse(build, play(build, stage, scenarios))) {
                forks.addAll(forksIn(file, tree));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // On the brace that ends a try-with-resources, javac asks whether a resource is null. None ever is.
        forks.removeIf(fork -> fork.code().equals("}"));
        forks.sort(Comparator.comparing(Fork::file).thenComparing(Fork::line));
        return new Coverage(List.copyOf(forks));
    }

    public int covered() {
        return forks.stream().mapToInt(Fork::covered).sum();
    }

    public int total() {
        return forks.stream().mapToInt(Fork::total).sum();
    }

    /** Rounded down, so 100 means all. */
    public int percent() {
        return 100 * covered() / total();
    }

    /** The lines with a branch that no scenario takes. */
    public List<Fork> gaps() {
        return forks.stream().filter(fork -> fork.covered() < fork.total()).toList();
    }

    private static ExecutionDataStore play(Build build, Stage stage, List<Scenario> scenarios) throws IOException {
        var runtime = new LoggerRuntime();
        var instrumenter = new Instrumenter(runtime);
        var classes = new TreeMap<String, byte[]>();
        for (var compiled : build.classes().entrySet()) {
            classes.put(compiled.getKey(), instrumenter.instrument(compiled.getValue(), compiled.getKey()));
        }
        var probes = new RuntimeData();
        start(runtime, probes);
        try {
            Application application =
                    Applications.load(build.withClasses(classes).loader());
            scenarios.forEach(scenario -> stage.play(scenario, application));
        } finally {
            runtime.shutdown();
        }
        var executed = new ExecutionDataStore();
        probes.collect(executed, new SessionInfoStore(), false);
        return executed;
    }

    private static void start(LoggerRuntime runtime, RuntimeData probes) {
        try {
            runtime.startup(probes);
        } catch (Exception e) {
            throw new IllegalStateException("JaCoCo did not start.", e);
        }
    }

    private static Collection<ISourceFileCoverage> analyse(Build build, ExecutionDataStore executed)
            throws IOException {
        var coverage = new CoverageBuilder();
        var analyzer = new Analyzer(executed, coverage);
        for (var compiled : build.classes().entrySet()) {
            analyzer.analyzeClass(compiled.getValue(), compiled.getKey());
        }
        return coverage.getSourceFiles();
    }

    private static List<Fork> forksIn(ISourceFileCoverage file, SourceTree tree) {
        String path = "src/main/java/" + file.getPackageName() + "/" + file.getName();
        List<String> code = tree.files().getOrDefault(path, "").lines().toList();
        List<Fork> forks = new ArrayList<>();
        for (int line = 1; line <= code.size(); line++) {
            ICounter branches = file.getLine(line).getBranchCounter();
            if (branches.getTotalCount() > 0) {
                forks.add(new Fork(
                        file.getName(),
                        line,
                        code.get(line - 1).strip(),
                        branches.getCoveredCount(),
                        branches.getTotalCount()));
            }
        }
        return forks;
    }
}
