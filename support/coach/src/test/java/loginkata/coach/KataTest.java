package loginkata.coach;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KataTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--nonsense            | Unknown option: --nonsense",
                "chek                  | Did you mean: kata check",
                "goto                  | See `./kata goto --help`.",
                "undo twice            | Unknown argument: twice",
                "undo -C no-such-place | There is no folder no-such-place.",
                "start --exercise spit | Choose one of: read, pin,"
            })
    void wrong_usage_is_explained(String line, String explanation) {
        Run run = kata((Object[]) line.split(" "));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(explanation).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void the_help_says_where_to_begin() {
        assertThat(kata("--help").out()).contains("Begin with `./kata start`");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void every_command_has_help_of_its_own(String command) {
        Run run = kata(command, "--help");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("Usage: kata " + command).doesNotContain("Learn to take a god class apart");
    }

    static Set<String> commands() {
        return Kata.commandLine().getSubcommands().keySet();
    }
}
