package loginkata.coach.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.Terminal;
import loginkata.coach.series.Series;
import loginkata.coach.workspace.Skeleton;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "history", description = "Write our steps as a git repository, one commit a step.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class HistoryCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "A folder that is new or empty.")
    private Path folder;

    @Override
    public void run() {
        Series series = Series.bundled();
        try {
            requireEmpty();
            new History(series, Skeleton.project()).writeTo(folder);
        } catch (IOException e) {
            throw Problem.usage("Could not write the history in " + folder + ": " + Problem.describe(e)
                    + " Put that right, or name another folder: ./kata history DIR");
        }
        Terminal terminal = Terminal.of(spec);
        terminal.line("Wrote the legacy code and " + series.last() + " steps to " + folder + ".");
        terminal.line("Tags: legacy, " + String.join(", ", series.milestones()));
        terminal.line("Open it in an IDE, or run there: git log --reverse -p --color-moved legacy..");
    }

    private void requireEmpty() throws IOException {
        try (Stream<Path> entries = Files.list(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
            if (entries.anyMatch(entry -> !entry.endsWith(".DS_Store"))) {
                throw Problem.usage(
                        folder + " is not empty, and was left as it is. Name a new one: ./kata history DIR");
            }
        }
    }
}
