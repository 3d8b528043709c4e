package loginkata.coach.walkthrough;

import java.io.PrintWriter;
import java.nio.file.Path;
import loginkata.coach.OutFile;
import loginkata.coach.series.Series;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "walkthrough", description = "Write our steps as one web page that works offline.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class WalkthroughCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            defaultValue = "walkthrough.html",
            description = "Where to write it. Default: ${DEFAULT-VALUE}")
    private Path file;

    @Override
    public void run() {
        var target = new OutFile(file);
        Series series = Series.bundled();
        PrintWriter err = spec.commandLine().getErr();
        err.print("Compiling and measuring " + series.last() + " steps ");
        err.flush();
        try (var replay = new Replay()) {
            Story story = new Narrator(series, Plan.bundled(), replay).story(() -> {
                err.print('.');
                err.flush();
            });
            err.println();
            target.write(Page.of(story));
        }
        spec.commandLine()
                .getOut()
                .println("Open " + file.toAbsolutePath().normalize().toUri() + " in a browser.");
    }
}
