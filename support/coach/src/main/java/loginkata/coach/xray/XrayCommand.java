package loginkata.coach.xray;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import loginkata.coach.Problem;
import loginkata.coach.ProgressBar;
import loginkata.coach.Terminal;
import loginkata.xray.model.Thresholds;
import loginkata.xray.report.Findings;
import loginkata.xray.report.JsonReport;
import loginkata.xray.report.TextReport;
import loginkata.xray.scan.Scan;
import loginkata.xray.scan.Skipped;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.SourceTree;
import loginkata.xray.scan.Xray;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "xray",
        description = "Find the god classes in any Java code, and where to split them.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class XrayCommand implements Callable<Integer> {
    private static final int FEWEST_FILES_FOR_PROGRESS = 100;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Folders of Java source, or files. A file that you name is analysed even if not flagged.")
    private List<Path> paths;

    @Option(names = "--all", description = "Analyse the classes that are not flagged too.")
    private boolean all;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write a report (.html) or a Mikado checklist (.md).")
    private @Nullable Path out;

    @Mixin
    private PmdOptions pmd;

    @Override
    public Integer call() throws IOException {
        Thresholds thresholds = pmd.thresholds();
        List<SourceFile> files = sources();
        Optional<ReportFile> report = Optional.ofNullable(out).map(file -> ReportFile.outside(paths, file));
        Terminal terminal = Terminal.of(spec);
        PrintWriter err = spec.commandLine().getErr();

        Set<String> named = paths.stream().map(Path::toString).collect(Collectors.toSet());
        Findings findings;
        try (var xray = new Xray(thresholds, pmd.classpath());
                var progress = ProgressBar.of(spec, files.size())) {
            Scan scan = xray.scan(files, file -> all || named.contains(file.name()), done -> {
                if (files.size() >= FEWEST_FILES_FOR_PROGRESS) {
                    progress.show(done, done < files.size() ? "files read" : "files read; looking for cuts");
                }
            });
            findings = Findings.of(scan, thresholds, named::contains);
        }

        for (Skipped skipped : findings.skipped()) {
            err.println(TextReport.printable("Skipped " + skipped.file() + ": " + skipped.reason()));
        }
        if (json) {
            terminal.line(JsonReport.of(findings));
        } else {
            TextReport.of(findings).forEach(terminal::line);
        }
        report.ifPresent(file -> (json ? err : terminal.out()).println(file.write(findings)));
        return findings.skipped().size() == files.size() ? Problem.CHECK_FAILED : ExitCode.OK;
    }

    private List<SourceFile> sources() throws IOException {
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw Problem.usage("There is no " + path + ". Name a folder of Java source, or a .java file.");
            }
            if (!Files.isDirectory(path)
                    && !(Files.isRegularFile(path) && path.toString().endsWith(".java"))) {
                throw Problem.usage(path + " is not Java source. Name a .java file, or a folder that holds some.");
            }
        }
        List<SourceFile> files = SourceTree.under(paths);
        if (files.isEmpty()) {
            throw Problem.usage("There is no .java file under " + paths.get(0) + ". Name a folder of Java source.");
        }
        return files;
    }
}
