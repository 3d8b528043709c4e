package loginkata.coach.walkthrough;

import java.nio.file.Path;
import loginkata.coach.OutFile;
import loginkata.coach.ProgressBar;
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
        try (var replay = new Replay();
                var progress = ProgressBar.of(spec, series.last() + 1)) {
            var narrator = new Narrator(series, Plan.bundled(), replay);
            target.write(Page.of(narrator.story(done -> progress.show(done, "versions compiled and measured"))));
        }
        spec.commandLine()
                .getOut()
                .println("Open " + file.toAbsolutePath().normalize().toUri() + " in a browser.");
    }
}
