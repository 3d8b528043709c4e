package loginkata.coach.compare;

import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.worker.Failures;
import loginkata.coach.worker.Mishap;
import loginkata.net.Difference;
import loginkata.net.compare.RandomScenario;

/** Prints how a comparison ended. Scenarios and transcripts start at the margin, so they can be pasted into files. */
final class Findings {
    private static final int MOST_LINES = 200;

    private final Terminal terminal;
    private final String first;
    private final String second;

    Findings(Terminal terminal, String first, String second) {
        this.terminal = terminal;
        this.first = first;
        this.second = second;
    }

    void same(int runs, Duration took) {
        terminal.line(terminal.good(terminal.glyph("✓ ", "OK  ") + "The same in " + Lines.count(runs, "scenario") + ".")
                + terminal.faint(" That was " + Math.round(runs * 1e9 / took.toNanos()) + " a second."));
    }

    void differing(Round.Differing found) {
        headline("They differ. Seed " + found.seed() + " shows it, in "
                + found.scenario().lines().count() + " of its " + RandomScenario.COMMANDS + " commands.");
        section("The scenario:", found.scenario());
        section("The transcript of " + first + ":", found.first());
        section("The transcript of " + second + ":", found.second());
        section(
                "The difference (- " + first + ", + " + second + "):",
                new Difference("", found.first(), found.second()).lines(),
                line -> line.startsWith("-") ? terminal.bad(line) : line.startsWith("+") ? terminal.good(line) : line);
        terminal.line("");
        Lines.wrapped("", advice(found), Lines.WIDTH).forEach(terminal::line);
    }

    void stopped(Mishap mishap) {
        Round.Playing playing = Round.Playing.from(mishap.step());
        String who = playing.version().isEmpty() ? "the second Java process" : playing.version();
        headline("Stopped: " + who + " " + mishap.what() + ".");
        if (!playing.scenario().isEmpty()) {
            section("It was playing this scenario, which `./kata play` can take a line at a time:", playing.scenario());
        }
    }

    private String advice(Round.Differing found) {
        if (!found.alone()) {
            return "Played alone, this scenario shows no difference. So state leaks from one scenario into the next,"
                    + " probably through a static field, or chance has a say.";
        }
        return "To see it again, add --seed " + found.seed() + ". To keep it in the net, save the scenario as"
                + " scenarios/found/NAME.scenario, and the right transcript beside it as NAME.approved.txt.";
    }

    private void headline(String text) {
        Lines.wrapped(terminal.glyph("✗ ", "RED "), text, Lines.WIDTH)
                .forEach(line -> terminal.line(terminal.bad(line)));
    }

    private void section(String title, String text) {
        section(title, text.lines().toList(), UnaryOperator.identity());
    }

    private void section(String title, List<String> lines, UnaryOperator<String> paint) {
        terminal.line("");
        terminal.line(terminal.bold(title));
        lines.stream().limit(MOST_LINES).map(Failures::shortened).map(paint).forEach(terminal::line);
        if (lines.size() > MOST_LINES) {
            terminal.line("... " + Lines.count(lines.size() - MOST_LINES, "more line"));
        }
    }
}
