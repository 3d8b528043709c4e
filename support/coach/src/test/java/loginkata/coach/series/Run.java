package loginkata.coach.series;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import loginkata.coach.Kata;

/** One {@code kata} command, run in this JVM. */
public record Run(int exitCode, String out, String err) {
    public static Run kata(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exitCode = Kata.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(exitCode, out.toString(), err.toString());
    }
}
