package loginkata.coach.watch;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import loginkata.coach.Terminal;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportJson;

/** For programs: one object a line, and all else on standard error. */
record JsonLines(Terminal terminal, PrintWriter err) implements View {
    @Override
    public void verdict(Report report, Duration took) {
        terminal.line(ReportJson.of(report));
    }

    @Override
    public void completed(Report report) {
        terminal.line(ReportJson.of(report));
    }

    @Override
    public void hint(List<String> lines, Function<Report, List<String>> later) {
        lines.forEach(err::println);
    }

    @Override
    public void leaf(String sentence) {}

    @Override
    public void say(String message) {
        err.println(message);
    }

    @Override
    public void trouble(String message) {
        err.println(message);
    }
}
