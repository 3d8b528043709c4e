package loginkata.coach.extract;

import loginkata.coach.ProgressBar;
import loginkata.extract.Progress;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Shows a bar for each stage that is long enough to need one. */
final class Stages implements Progress, AutoCloseable {
    private static final int FEWEST_FILES = 100;

    private final CommandSpec command;
    private @Nullable ProgressBar bar;

    Stages(CommandSpec command) {
        this.command = command;
    }

    void announce(String text) {
        close();
        command.commandLine().getErr().println(text);
    }

    @Override
    public void report(String stage, int done, int total) {
        if (done == 1) {
            close();
            bar = total < FEWEST_FILES ? null : ProgressBar.of(command, total);
        }
        if (bar != null) {
            bar.show(Math.min(done, total), stage);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
