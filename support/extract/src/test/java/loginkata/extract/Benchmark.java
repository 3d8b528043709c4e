package loginkata.extract;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import loginkata.extract.program.Javac;
import loginkata.extract.program.Program;
import loginkata.extract.project.Project;
import loginkata.extract.text.Change;
import loginkata.extract.text.Refusal;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.SourceTree;
import loginkata.xray.scan.Xray;

/**
 * Cuts every god class of a source folder, and counts the results. See docs/extract.md.
 *
 * <p>{@code first SOURCES LIBRARIES} makes the first suggestion for each class, and then <em>writes</em> all those
 * cuts, so that one run of the project's tests covers them. {@code plan SOURCES LIBRARIES} writes nothing. More such pairs may
 * follow.
 */
final class Benchmark {
    private final Path sources;
    private final List<Path> libraries;
    private final Project project;
    private final Javac javac;
    private Program program;
    private final Xray xray = new Xray();
    private final Map<String, Integer> totals = new TreeMap<>();

    private Benchmark(Path sources, List<Path> libraries) throws IOException {
        this.sources = sources;
        this.libraries = libraries;
        project = Project.of(Path.of(SourceTree.under(List.of(sources)).get(0).name()), List.of(sources), libraries);
        javac = new Javac(project);
        program = compile();
    }

    public static void main(String[] args) throws Exception {
        for (int index = 1; index < args.length; index += 2) {
            var benchmark = new Benchmark(
                    Path.of(args[index]).toRealPath(),
                    Stream.of(args[index + 1].split(File.pathSeparator))
                            .map(Path::of)
                            .toList());
            if (args[0].equals("plan")) {
                benchmark.plans();
            } else {
                benchmark.firstSuggestions();
            }
            System.out.println("TOTAL " + args[index] + " " + benchmark.totals);
        }
    }

    private void firstSuggestions() throws Exception {
        Set<String> before = Binaries.surface(sources, libraries);
        List<ClassMetrics> again = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        Set<Path> touched = new HashSet<>();
        for (ClassMetrics god : godClasses()) {
            Outcome outcome = cut(god, new Selection.Suggestion(1));
            count("god classes", true);
            if (!outcome.changes().isEmpty()) {
                count("applied", true);
                count("every member moved", outcome.cuts().get(0).left().isEmpty());
                count("refers back", outcome.cuts().get(0).backReference());
            }
            if (outcome.changes().stream().map(Change::path).anyMatch(touched::contains)) {
                again.add(god);
            } else {
                changes.addAll(outcome.changes());
                outcome.changes().forEach(change -> touched.add(change.path()));
            }
        }
        new Outcome("", List.of(), changes, List.of()).apply();
        // These wanted a file or a name that another cut has taken.
        for (ClassMetrics god : again) {
            program = compile();
            cut(god, new Selection.Suggestion(1)).apply();
        }
        before.removeAll(Binaries.surface(sources, libraries));
        before.forEach(line -> System.out.println("LOST " + line));
        totals.put("lost from API or serial form", before.size());
    }

    private void plans() throws IOException {
        for (ClassMetrics god : godClasses()) {
            List<SourceFile> result = cut(god, new Selection.Plan()).changes().stream()
                    .map(change -> SourceFile.of(
                            change.path().toString(), change.after().text()))
                    .toList();
            count("god classes", true);
            if (!result.isEmpty()) {
                List<ClassMetrics> gods = godClasses(result);
                boolean cured = gods.stream().noneMatch(each -> each.name().equals(god.name()));
                count("cured", cured);
                count(
                        "cured, and no new god class",
                        cured && gods.stream().allMatch(each -> each.file().equals(god.file())));
            }
        }
    }

    private Outcome cut(ClassMetrics god, Selection selection) throws IOException {
        Path file = Path.of(god.file());
        var request = new Request(file, Optional.of(god.name()), selection, Optional.empty(), Optional.empty(), false);
        long start = System.nanoTime();
        try {
            Outcome outcome = new Extractor(project, Progress.SILENT).extract(request, javac, program);
            System.out.printf(
                    Locale.ROOT,
                    "CUT %s in %.1f s: %s%n",
                    god.name(),
                    (System.nanoTime() - start) / 1e9,
                    outcome.cuts());
            return new Outcome(outcome.owner(), outcome.cuts(), outcome.changes(), List.of());
        } catch (Refusal refusal) {
            System.out.println("REFUSED " + god.name() + ": " + refusal.getMessage());
            return new Outcome(god.name(), List.of(), List.of(), List.of());
        }
    }

    private List<ClassMetrics> godClasses() throws IOException {
        return godClasses(SourceTree.under(List.of(sources)));
    }

    private List<ClassMetrics> godClasses(List<SourceFile> files) {
        return xray.scan(files, file -> false, done -> {}).classes().stream()
                .map(ClassModel::metrics)
                .toList();
    }

    private void count(String what, boolean happened) {
        totals.merge(what, happened ? 1 : 0, Integer::sum);
    }

    private Program compile() throws IOException {
        return javac.compile(project.read(false), done -> {});
    }
}
