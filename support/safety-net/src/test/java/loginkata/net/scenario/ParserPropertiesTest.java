package loginkata.net.scenario;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import loginkata.net.Toy;
import loginkata.net.compare.RandomScenario;
import org.junit.jupiter.api.Test;

/** Every property runs on fixed seeds, and a failure names its seed. */
class ParserPropertiesTest {
    private static final int SEEDS = 300;

    @Test
    void however_a_scenario_is_typed_and_saved_it_means_the_same() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            Scenario clean = RandomScenario.of(seed);
            var random = new Random(seed);
            byte[] file = saved(typed(clean, random), random);

            String piped =
                    TextFile.lines(new ByteArrayInputStream(file), "pipe").collect(Collectors.joining("\n"));
            for (String text : List.of(TextFile.decode(file), piped)) {
                Scenario read = Scenario.parse("a", "a", text);
                assertThat(read.text()).as("seed %d", seed).isEqualTo(clean.text());
                assertThat(commands(read)).as("seed %d", seed).isEqualTo(commands(clean));
            }
        }
    }

    @Test
    void one_slip_in_a_command_word_names_its_line_and_the_word_that_was_meant() {
        for (int seed = 0; seed < SEEDS; seed++) {
            var random = new Random(seed);
            String meant = pick(random, Grammar.COMMANDS);
            int at = random.nextInt(meant.length());
            String slip = meant.substring(0, at)
                    + pick(random, List.of("q", "q" + meant.charAt(at)))
                    + meant.substring(at + 1);
            String before = typed(RandomScenario.of(seed), random);

            assertThatThrownBy(() -> Scenario.parse("a", "a.scenario", before + slip + " ada"), "seed %d", seed)
                    .hasMessageStartingWith("a.scenario:" + (before.lines().count() + 1) + ": ")
                    .hasMessageContaining("The nearest is \"" + meant + "\"");
        }
    }

    @Test
    void a_damaged_line_is_played_or_refused_in_one_printable_line() {
        int refused = 0;
        for (int seed = 0; seed < 10 * SEEDS; seed++) {
            var random = new Random(seed);
            byte[] file =
                    pick(random, RandomScenario.of(seed / 10).lines()).text().getBytes(UTF_8);
            byte[] alphabet = "\"#[]/ -019ds\0\u001bë".getBytes(UTF_8);
            for (int slips = 1 + random.nextInt(2); slips > 0; slips--) {
                file[random.nextInt(file.length)] = alphabet[random.nextInt(alphabet.length)];
            }
            try {
                String transcript = Toy.STAGE.play(Scenario.parse("a", "a", TextFile.decode(file)), Toy.IDLE);
                assertThat(transcript).as("seed %d", seed).startsWith("> ").doesNotContain("crash");
            } catch (ScenarioException mistake) {
                refused++;
                assertThat(mistake.getMessage()).as("seed %d", seed).matches("a(:1:| holds no) \\P{Cc}+");
            }
        }
        assertThat(refused).isBetween(SEEDS, 9 * SEEDS);
    }

    private static String typed(Scenario scenario, Random random) {
        String end = pick(random, List.of("\n", "\r\n", "\r"));
        List<String> gaps = List.of(" ", "   ", "\t", "\u00A0");
        var text = new StringBuilder();
        for (Line line : scenario.lines()) {
            text.append(pick(random, List.of("", "", "", end, " \t" + end, "# it's a \"note" + end, "\t", "  ")))
                    .append(String.join(pick(random, gaps), line.words()))
                    .append(pick(random, List.of("", "", " ", "\t# why")))
                    .append(end);
        }
        return text.toString();
    }

    private static byte[] saved(String text, Random random) {
        Charset windows = Charset.forName("windows-1252");
        if (random.nextBoolean() && windows.newEncoder().canEncode(text)) {
            return text.getBytes(windows);
        }
        String accents = random.nextBoolean() ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
        return (pick(random, List.of("", "\uFEFF")) + accents)
                .getBytes(pick(random, List.of(UTF_8, UTF_16LE, UTF_16BE)));
    }

    private static List<Command> commands(Scenario scenario) {
        return scenario.lines().stream().map(Line::command).toList();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
