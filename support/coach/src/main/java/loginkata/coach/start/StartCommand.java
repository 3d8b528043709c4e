package loginkata.coach.start;

import java.io.File;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import loginkata.coach.Launcher;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.saves.Saves;
import loginkata.coach.workspace.ClassArchive;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "start", description = "Make a workspace, check it, and say what to do first.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class StartCommand implements Runnable {
    private static final boolean WINDOWS = File.separatorChar == '\\';

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "DIR",
            defaultValue = WorkspaceOption.DEFAULT,
            description = "A new or empty folder. Default: ${DEFAULT-VALUE}.")
    private Path folder;

    @Option(
            names = "--exercise",
            paramLabel = "NAME",
            defaultValue = Exercise.DEFAULT,
            completionCandidates = Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String name;

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Exercise exercise = Exercise.named(name);
        Workspace workspace = make(folder, exercise);
        terminal.line("Made " + folder + ". The goal: " + exercise.goal() + ".");
        requireGreen(workspace, terminal);
        speedUp(workspace, spec);
        terminal.line("");
        terminal.line("Open it in your IDE as a Maven project, and read " + Exercise.BRIEF + ". Then run:");
        terminal.line("");
        terminal.line(terminal.bold("  cd " + quoted(folder.toString())));
        terminal.line(terminal.bold(Launcher.asTyped("  ./kata watch")));
        terminal.line("");
        Lines.wrapped("First move: ", exercise.firstMove(), Lines.WIDTH).forEach(terminal::line);
    }

    static Workspace make(Path folder, Exercise exercise) {
        Map<String, String> files = exercise.start();
        Workspace workspace = Workspace.create(folder, files);
        new Saves(workspace, line -> {}).begin(files, "Start the exercise " + exercise.name());
        return workspace;
    }

    static void requireGreen(Workspace workspace, Terminal terminal) {
        try (var checker = new Checker(workspace)) {
            Report report = checker.verdict();
            new ReportText(terminal).verdict(report).forEach(terminal::line);
            if (!report.green()) {
                throw Problem.found("A new workspace should be green. Get a fresh copy of the kata, and start again.");
            }
        }
    }

    static void speedUp(Workspace workspace, CommandSpec spec) {
        ClassArchive.provide(
                workspace,
                Exercise.named(Exercise.DEFAULT).start(),
                spec.commandLine().getErr()::println);
    }

    private static String quoted(String path) {
        if (path.matches(WINDOWS ? "[\\w.:\\\\-]+" : "[\\w./-]+")) {
            return path;
        }
        return WINDOWS ? '"' + path + '"' : "'" + path.replace("'", "'\\''") + "'";
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Exercise.all().stream().map(Exercise::name).iterator();
        }
    }
}
