package loginkata.coach.start;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.build.Maven;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.util.FileUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = {
            "Prove that this laptop will work offline.",
            "Tries a workspace that it then deletes, and lets Maven download whatever that still needs."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class DoctorCommand implements Callable<Integer> {
    private static final int SHOWN_LINES = 5;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Terminal terminal = Terminal.of(spec);
        Path folder = Files.createTempDirectory("kata-doctor");
        try {
            Workspace workspace = StartCommand.make(folder, Exercise.named(Exercise.DEFAULT));
            pass(terminal, "Java " + Runtime.version().feature() + " makes and saves a workspace.");
            StartCommand.requireGreen(workspace, terminal);
            StartCommand.speedUp(workspace, spec);
            testOffline(
                    Maven.in(workspace.root())
                            .orElseThrow(() -> Problem.usage("Maven was not found: " + Maven.INSTALL)),
                    terminal);
            terminal.line(terminal.bold("Ready. This laptop needs no network for the kata."));
            return 0;
        } finally {
            FileUtils.delete(folder.toFile(), FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
        }
    }

    private static void testOffline(Maven maven, Terminal terminal) {
        terminal.line(terminal.faint("Running mvn test offline."));
        if (!test(maven, "--offline").passed()) {
            terminal.line(terminal.faint("Maven lacks something. Letting it download, then trying offline again."));
            Maven.Outcome online = test(maven, "--update-snapshots");
            Maven.Outcome last = online.passed() ? test(maven, "--offline") : online;
            if (!last.passed()) {
                Lines.quoted(last.errors(), SHOWN_LINES, line -> line).forEach(terminal::line);
                throw Problem.usage("Not ready: mvn test fails. If a download failed, check the network and Maven's"
                        + " proxy settings, then try again. `./kata check` and `./kata watch` work without Maven.");
            }
        }
        pass(terminal, "mvn test passes offline, so an IDE will find every library.");
    }

    private static Maven.Outcome test(Maven maven, String network) {
        return maven.run("--quiet", network, "clean", "test");
    }

    private static void pass(Terminal terminal, String text) {
        terminal.line(terminal.good(terminal.glyph("✓ ", "OK  ") + text));
    }
}
