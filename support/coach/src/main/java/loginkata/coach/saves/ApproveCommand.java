package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import loginkata.coach.Launcher;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.check.Behaviour;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportText;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;
import loginkata.coach.workspace.WorkspaceOption;
import loginkata.net.Difference;
import loginkata.net.scenario.TextFile;
import org.eclipse.jgit.diff.RawText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "approve",
        description = "Accept a deliberate change, a new scenario's transcript, or a test's new output.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class ApproveCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption option;

    @Parameters(
            paramLabel = "SCENARIO",
            description =
                    "A name such as lockout/third-failure, its file, or a topic; or an ApprovalTests test of yours, such as GreetingTest. Default: all that differ.")
    private List<String> names = new ArrayList<>();

    @Override
    public void run() {
        try {
            approve(option.require(), Terminal.of(spec));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void approve(Workspace workspace, Terminal terminal) throws IOException {
        Received.outdateAll(workspace.root());
        Report report = approvable(Checker.once(workspace), terminal);
        List<Difference> differences = report.behaviour().differences();
        List<Received> received = Received.fresh(workspace.root());
        Selection selection = Selection.of(names, workspace.scenarios().scenarios(), received);

        var approved = new TreeMap<String, Given>();
        for (Difference difference : differences) {
            if (selection.includes(difference.scenario())) {
                show(difference, terminal);
                approved.put(
                        Skeleton.transcriptOf(difference.scenario()),
                        new Given(difference.received().getBytes(UTF_8), false));
            }
        }
        for (Received output : selection.outputs()) {
            byte[] bytes = Disk.read(output.file());
            Path before = FileNames.resolve(workspace.root(), output.approvedPath());
            show(
                    new Difference(output.name(), Files.exists(before) ? text(Disk.read(before)) : "", text(bytes)),
                    terminal);
            approved.put(output.approvedPath(), new Given(bytes, false));
        }
        if (approved.isEmpty()) {
            terminal.line("There is nothing to approve: " + (names.isEmpty() ? "every" : "that")
                    + " transcript is as approved.");
            if (report.tests().failed()) {
                new ReportText(terminal).tests(report.tests()).forEach(terminal::line);
            }
            return;
        }
        new Saves(workspace, terminal::line).write(approved, "Before approving");
        for (Received output : selection.outputs()) {
            Files.deleteIfExists(output.file());
        }
        terminal.line(Launcher.asTyped("Approved " + approved.size() + " of " + (differences.size() + received.size())
                + " that differed. `./kata save` records that, and `./kata undo` takes it back with the code."));
    }

    private static Report approvable(Report report, Terminal terminal) {
        Behaviour behaviour = report.behaviour();
        if (behaviour instanceof Behaviour.Same
                || (behaviour instanceof Behaviour.Changed changed && !changed.leak())) {
            return report;
        }
        new ReportText(terminal).verdict(report).forEach(terminal::line);
        throw Problem.found("Nothing was approved. Mend that first.");
    }

    private static String text(byte[] bytes) {
        return RawText.isBinary(bytes, bytes.length, true)
                ? "(" + Lines.count(bytes.length, "byte") + " that are not text)\n"
                : TextFile.decode(bytes);
    }

    private static void show(Difference difference, Terminal terminal) {
        boolean isNew = difference.approved().isEmpty();
        terminal.line(terminal.bold(difference.scenario()) + terminal.faint(isNew ? " (new)" : " (- before, + now)"));
        for (String line : isNew ? difference.received().lines().toList() : difference.lines()) {
            terminal.line("  " + terminal.diff(line.replaceAll("[\\p{Cc}&&[^\t]]", "?")));
        }
        terminal.line("");
    }
}
