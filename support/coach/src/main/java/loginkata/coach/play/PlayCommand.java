package loginkata.coach.play;

import java.io.File;
import java.io.IOException;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.build.Javac;
import loginkata.coach.worker.Worker;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.WorkspaceOption;
import loginkata.net.scenario.TextFile;
import loginkata.platform.sandbox.SandboxClock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "play",
        description = "Type scenario commands, and see the application answer.",
        footer = "%nPipe a scenario in to get its transcript: ./kata play legacy < my.scenario")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class PlayCommand implements Callable<Integer> {
    private static final String PIPE = "standard input";

    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption workspace;

    @Parameters(
            paramLabel = "REF",
            arity = "0..1",
            description = Ref.HELP + " Default: the workspace, or legacy where there is none.")
    private @Nullable String ref;

    @Override
    public Integer call() throws IOException {
        if (ref != null && new File(ref).isFile()) {
            throw Problem.usage(ref + " is a file. To play a scenario, pipe it in: ./kata play < " + ref);
        }
        Terminal terminal = Terminal.of(spec);
        try (Worker worker = Backstage.open()) {
            Version version = version(new Javac());
            if (Terminal.attached()) {
                terminal.line("Playing " + version.name() + ". The shop's clock stands at "
                        + SandboxClock.format(SandboxClock.START) + " until you wait.");
                try (var keyboard = Prompt.keyboard()) {
                    new Prompt(version, worker, keyboard, terminal).run();
                }
            } else {
                Consumer<String> show = transcript -> transcript.lines().forEach(terminal::line);
                var sitting = new Sitting(
                        version, worker, terminal, spec.commandLine().getErr(), show);
                playPipe(sitting);
                return sitting.hasFoundARace() ? Problem.CHECK_FAILED : 0;
            }
        }
        return 0;
    }

    private Version version(Javac javac) {
        if (ref != null) {
            return Version.of(ref, javac);
        }
        return workspace.find().map(found -> Version.of(found, javac)).orElseGet(() -> Version.of("legacy", javac));
    }

    /** Stops at the first mistake, since the lines after it would meet another world than their author meant. */
    private static void playPipe(Sitting sitting) throws IOException {
        sitting.restart();
        Iterator<String> lines = TextFile.lines(System.in, PIPE).iterator();
        for (int number = 1; lines.hasNext(); number++) {
            try {
                if (!sitting.answer(lines.next())) {
                    return;
                }
            } catch (Problem problem) {
                throw Problem.found(PIPE + ":" + number + ": " + problem.getMessage());
            }
        }
        if (!sitting.hasAnswered()) {
            throw Problem.found(PIPE + " holds no command. Write one, such as: login ada");
        }
    }
}
