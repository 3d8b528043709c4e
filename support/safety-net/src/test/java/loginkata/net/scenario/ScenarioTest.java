package loginkata.net.scenario;

import static loginkata.net.Toy.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import loginkata.platform.sandbox.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @Test
    void a_plain_login_uses_the_right_password_on_a_phone() {
        assertThat(command("login \" Ada\""))
                .isEqualTo(new Command.Login(
                        new Command.Device("ada/phone", "3.5"), " Ada", "ada-secret", Sealing.USUAL, Sealing.USUAL));
    }

    @Test
    void a_login_takes_its_options_in_any_order() {
        var sealing = new Sealing(1, OptionalInt.of(3), Duration.ofSeconds(-90), Sealing.Damage.TAIL, Optional.empty());

        assertThat(command("login ada \"a # b\" only name aged -1m30s on tv damaged tail key 3 version 2 envelope 1"))
                .isEqualTo(
                        new Command.Login(new Command.Device("ada/tv", "2"), "ada", "a # b", sealing, Sealing.USUAL));
    }

    @Test
    void the_other_commands_mean_what_they_say() {
        assertThat(command("wait 1d2h3m4s")).isEqualTo(new Command.Wait(Duration.parse("P1DT2H3M4S")));
        assertThat(command("fail Ada/phone after 2")).isEqualTo(new Command.Fail("ada/phone", 2));
        assertThat(command("mend writing users")).isEqualTo(new Command.Mend("writing users"));
        assertThat(command("admin unlock \"a b\" c")).isEqualTo(new Command.Admin("unlock", List.of("a b", "c")));
        assertThat(command("set offers[11] country null"))
                .isEqualTo(new Command.SetValue(Table.OFFERS, "11", "country", null));
        assertThat(command("set offers[11] country \"null\""))
                .isEqualTo(new Command.SetValue(Table.OFFERS, "11", "country", "null"));
        assertThat(command("set users[ada] locked_until never"))
                .isEqualTo(new Command.SetTime(Table.USERS, "ada", "locked_until", Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            logni ada                      | "logni" is not a command. The nearest is "login"
            LOGOUT ada                     | The nearest is "logout"
            \u200Bsweep                    | "\\u200bsweep" is not a command. The nearest is "sweep"
            > login ada                    | from a transcript
            login                          | Expected a user after "login"
            login ada verison 2            | The nearest is "version"
            login ada "wrong               | The closing quote of "wrong is missing
            login ada “wrong”              | Use straight double quotes
            admin unlock 'ada'             | Use straight double quotes
            login ada on laptop "wrong"    | A password comes straight after the user
            login ada on laptop on tablet  | "on" is given twice
            login ada key 12345678901      | up to nine digits
            wait 16                        | Write it like 90s, 16m or 2d12h
            wait 99999d                    | up to 9999d
            wait -1m                       | Time cannot run backwards
            fail databse                   | The nearest is "database"
            fail writing user              | The nearest is "users"
            fail database after 1          | The command ends before after
            slow database 1s               | the choices are profile, loyalty, inbox
            set ada status S               | Write it like users[ada]
            set user[ada] status S         | The nearest is "users"
            set users[ada] state S         | The nearest is "status"
            overlap login ada              | two requests with one "with" between them
            overlap sweep with             | two requests with one "with" between them
            overlap sweep with sweep with sweep | two requests with one "with" between them
            overlap sweep with wait 1s     | Write "wait 1s" on a line of its own
            overlap logni ada with sweep   | The nearest is "login"
            overlap sweep with logout      | Expected a user after "logout"
            sweep // tidy up               | start a comment with #
            """)
    void a_mistake_names_the_file_the_line_and_the_fix(String line, String fix) {
        assertThatThrownBy(() -> scenario("# about", "", line))
                .isInstanceOf(ScenarioException.class)
                .hasMessageStartingWith("test.scenario:3: ")
                .hasMessageContaining(fix);
    }

    @Test
    void an_overlap_is_two_requests_and_with_is_a_plain_word_anywhere_else() {
        var unlock = new Command.Admin("unlock", List.of("with"));

        assertThat(command("overlap admin unlock \"with\"  with sweep # both"))
                .isEqualTo(new Command.Overlap(
                        new Command.Request("admin unlock \"with\"", unlock),
                        new Command.Request("sweep", new Command.Sweep())));
        assertThat(command("admin unlock with")).isEqualTo(unlock);
    }

    @Test
    void an_overlap_has_a_longest_set_up() {
        String overlap = "overlap sweep with sweep";

        assertThat(scenario("sweep\n".repeat(100) + overlap).lines()).hasSize(101);
        assertThatThrownBy(() -> scenario("sweep\n".repeat(101) + overlap))
                .hasMessageStartingWith("test.scenario:102: At most 100 commands may come before an overlap.");
    }

    @Test
    void a_command_has_a_longest_size_and_a_comment_has_none() {
        assertThat(command("sweep #" + "x".repeat(100_000))).isEqualTo(new Command.Sweep());
        assertThatThrownBy(() -> scenario("x".repeat(100_000))).hasMessageContaining("longer than 2000 characters");
    }

    @Test
    void a_scenario_without_a_command_is_a_mistake() {
        assertThatThrownBy(() -> scenario("# login ada", " ")).hasMessageContaining("holds no command");
    }

    private static Command command(String line) {
        return scenario(line).lines().get(0).command();
    }
}
