package loginkata.coach.saves;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.check.Behaviour;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import loginkata.net.Difference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "approve", description = "Accept a deliberate change, or a new scenario's transcript.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ApproveCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Parameters(
            paramLabel = "SCENARIO",
            description = "A name such as lockout/third-failure, its file, or a topic. Default: all that differ.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        Terminal terminal = Terminal.of(spec);
        Workspace workspace = option.require();
        Selection selection = Selection.of(names, workspace.scenarios().scenarios());
        List<Difference> differences = differences(workspace, terminal);
        List<Difference> chosen = differences.stream()
                .filter(difference -> selection.includes(difference.scenario()))
                .toList();
        if (chosen.isEmpty()) {
            terminal.line("There is nothing to approve: " + (names.isEmpty() ? "every" : "that")
                    + " transcript is as approved.");
            return;
        }
        var transcripts = new TreeMap<String, String>();
        for (Difference difference : chosen) {
            show(difference, terminal);
            transcripts.put(Skeleton.transcriptOf(difference.scenario()), difference.received());
        }
        new Saves(workspace, terminal::line).write(transcripts, "Before approving");
        terminal.line("Approved " + chosen.size() + " of " + differences.size()
                + " that differed. `./kata save` records that, and `./kata undo` takes it back with the code.");
    }

    private static List<Difference> differences(Workspace workspace, Terminal terminal) {
        try (var checker = new Checker(workspace)) {
            Report report = checker.verdict();
            Behaviour behaviour = report.behaviour();
            if (behaviour instanceof Behaviour.Same
                    || (behaviour instanceof Behaviour.Changed changed && !changed.leak())) {
                return behaviour.differences();
            }
            new ReportText(terminal).verdict(report).forEach(terminal::line);
            throw Problem.found("Nothing was approved. Mend that first.");
        }
    }

    private static void show(Difference difference, Terminal terminal) {
        boolean isNew = difference.approved().isEmpty();
        terminal.line(terminal.bold(difference.scenario()) + terminal.faint(isNew ? " (new)" : " (- before, + now)"));
        for (String line : isNew ? difference.received().lines().toList() : difference.lines()) {
            terminal.line("  " + terminal.diff(line));
        }
        terminal.line("");
    }
}
