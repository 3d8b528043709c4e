package loginkata.coach.check;

import java.util.concurrent.Callable;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Did behaviour change? Which milestones are met? What is next?")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption workspace;

    @Option(names = "--json", description = "Print the verdict as one line of JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Terminal terminal = Terminal.of(spec);
        var text = new ReportText(terminal);
        try (var checker = new Checker(workspace.require())) {
            checker.expectTests();
            Report verdict = checker.verdict();
            if (!json) {
                text.verdict(verdict).forEach(terminal::line);
            }
            Report report = checker.withTests(verdict);
            if (json) {
                terminal.line(ReportJson.of(report));
            } else {
                text.outlook(report).forEach(terminal::line);
            }
            return report.green() ? 0 : Problem.CHECK_FAILED;
        }
    }
}
