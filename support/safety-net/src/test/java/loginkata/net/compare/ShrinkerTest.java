package loginkata.net.compare;

import static loginkata.net.Toy.scenario;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import loginkata.net.scenario.Command;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ShrinkerTest {
    private static final int SEEDS = 60;

    @Test
    void exactly_the_lines_that_matter_are_left_in_their_order() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenario.of(seed);
            List<String> lines = texts(scenario);
            var random = new Random(seed);
            List<String> needed = random.ints(1 + seed % 5, 0, lines.size())
                    .distinct()
                    .sorted()
                    .mapToObj(lines::get)
                    .toList();

            Scenario small = Shrinker.shrink(scenario, candidate -> holdsInOrder(texts(candidate), needed));

            assertThat(texts(small)).as("seed %d", seed).isEqualTo(needed);
        }
    }

    @Test
    void whatever_the_test_the_result_still_shows_it_and_no_line_can_go() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario scenario = RandomScenario.of(seed);
            int remainder = Math.floorMod(scenario.text().hashCode(), 7);
            Predicate<Scenario> shows =
                    candidate -> Math.floorMod(candidate.text().hashCode(), 7) == remainder
                            && candidate.lines().size() > 2;

            Scenario small = Shrinker.shrink(scenario, shows);

            assertThat(small).as("seed %d", seed).matches(shows);
            for (int gone = 0; gone < small.lines().size(); gone++) {
                List<Line> fewer = new ArrayList<>(small.lines());
                fewer.remove(gone);
                assertThat(new Scenario("fewer", fewer)).as("seed %d", seed).matches(shows.negate());
            }
        }
    }

    @Test
    void options_and_passwords_that_do_not_matter_go() {
        Scenario scenario = scenario("login ada \"a b\" on laptop version 2.0 aged 5s only name");

        Scenario small = Shrinker.shrink(scenario, candidate -> candidate.text().contains("version 2.0"));

        assertThat(texts(small)).containsExactly("login ada version 2.0");
    }

    @Test
    void waits_are_joined() {
        Scenario scenario = scenario("wait 50s", "sweep", "wait 1h", "wait 20s");

        Scenario small =
                Shrinker.shrink(scenario, candidate -> waited(candidate).equals(waited(scenario)));

        assertThat(texts(small)).containsExactly("wait 1h1m10s");
    }

    @Test
    void two_lines_that_only_matter_to_each_other_go_together() {
        Scenario scenario = scenario("fail online", "sweep", "mend online");

        Scenario small = Shrinker.shrink(scenario, candidate -> {
            String text = candidate.text();
            return text.contains("sweep") && text.contains("fail") == text.contains("mend");
        });

        assertThat(texts(small)).containsExactly("sweep");
    }

    private static Duration waited(Scenario scenario) {
        return scenario.lines().stream()
                .map(line -> line.command() instanceof Command.Wait wait ? wait.duration() : Duration.ZERO)
                .reduce(Duration.ZERO, Duration::plus);
    }

    private static boolean holdsInOrder(List<String> lines, List<String> needed) {
        int found = 0;
        for (String line : lines) {
            if (found < needed.size() && line.equals(needed.get(found))) {
                found++;
            }
        }
        return found == needed.size();
    }

    private static List<String> texts(Scenario scenario) {
        return scenario.lines().stream().map(Line::text).toList();
    }
}
