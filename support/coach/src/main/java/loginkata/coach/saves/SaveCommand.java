package loginkata.coach.saves;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "save", description = "Record your work as a git commit, if it is green.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class SaveCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Option(names = "-m", paramLabel = "MESSAGE", description = "The message, given as to git commit.")
    private List<String> flagged = new ArrayList<>();

    @Parameters(paramLabel = "MESSAGE", description = "What you did. Default: the names of the changed files.")
    private List<String> words = new ArrayList<>();

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        String message = Stream.concat(flagged.stream(), words.stream()).collect(joining(" "));
        new Saves(workspace, terminal::line).save(message, () -> {
            Report report = Checker.once(workspace);
            var text = new ReportText(terminal);
            text.verdict(report).forEach(terminal::line);
            text.races(report.races()).forEach(terminal::line);
            text.tests(report.tests()).forEach(terminal::line);
            if (!report.green()) {
                throw Problem.found("Not saved, because it is red. Mend it, or go back with `./kata undo`.");
            }
        });
    }
}
