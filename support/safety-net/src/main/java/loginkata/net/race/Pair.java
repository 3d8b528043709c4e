package loginkata.net.race;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import loginkata.net.scenario.Command;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.Scenario;

/**
 * The two requests of an {@code overlap} command, and the lines that come before it.
 *
 * @param judged false if the two need only finish, whatever their outcome
 */
public record Pair(List<Line> setUp, Command.Request first, Command.Request second, boolean judged) {
    private static final String CHOSEN = "chosen-pairs.txt";
    private static final String NOT_JUDGED = "# These need only finish.";

    /** One for each {@code overlap} in these scenarios, and then those that every application is checked with. */
    public static List<Pair> chosenAnd(List<Scenario> scenarios) {
        return Stream.concat(scenarios.stream().flatMap(scenario -> in(scenario).stream()), chosen())
                .toList();
    }

    public static List<Pair> in(Scenario scenario) {
        return in(scenario, true);
    }

    /** The commands that make this pair, as {@code kata play} takes them. */
    public List<String> commands() {
        return Stream.concat(setUp.stream().map(Line::text), Stream.of(toString()))
                .toList();
    }

    @Override
    public String toString() {
        return "overlap " + first.text() + " with " + second.text();
    }

    private static List<Pair> in(Scenario scenario, boolean judged) {
        List<Pair> pairs = new ArrayList<>();
        List<Line> lines = scenario.lines();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).command() instanceof Command.Overlap overlap) {
                pairs.add(new Pair(lines.subList(0, i), overlap.first(), overlap.second(), judged));
            }
        }
        return pairs;
    }

    private static Stream<Pair> chosen() {
        try (InputStream in = Objects.requireNonNull(Pair.class.getResourceAsStream(CHOSEN), CHOSEN)) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n\r?\n"))
                    .skip(1)
                    .flatMap(text -> in(Scenario.parse(CHOSEN, CHOSEN, text), !text.startsWith(NOT_JUDGED)).stream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
