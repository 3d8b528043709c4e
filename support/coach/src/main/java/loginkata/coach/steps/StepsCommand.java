package loginkata.coach.steps;

import java.io.PrintWriter;
import loginkata.coach.series.Series;
import loginkata.coach.series.StepText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "steps", description = "List our steps, or show one with its reason and its diff.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public class StepsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "N", arity = "0..1", description = "The number of a step.")
    private @Nullable String number;

    @Override
    public void run() {
        Series series = Series.bundled();
        Ansi ansi = spec.commandLine().getColorScheme().ansi();
        PrintWriter out = spec.commandLine().getOut();
        out.print(
                number == null
                        ? StepText.list(series, ansi)
                        : StepText.of(series, series.step(number).number(), ansi));
        out.flush();
    }
}
