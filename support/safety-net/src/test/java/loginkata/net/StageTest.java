package loginkata.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import loginkata.net.scenario.ScenarioException;
import loginkata.net.scenario.TextFile;
import loginkata.platform.Platform;
import loginkata.platform.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StageTest {
    private static final Toy BUSY = new Toy((platform, request) -> {
        execute(platform, "UPDATE users SET failed_attempts = failed_attempts + 1 WHERE id = 'ada'");
        platform.audit().write("SEEN " + platform.onlineUsers().users());
        platform.onlineUsers()
                .add(new Session("ada/phone", "ada", "3.5", platform.clock().instant()));
        platform.gateway().send("ada/phone", "Hello");
        execute(platform, "INSERT INTO offers_sent VALUES ('ada', 11, 'A', 0)");
    });

    @Test
    void a_transcript_holds_every_effect_in_order() {
        assertThat(BUSY.play("wait   16m  # a comment", "login ada")).isEqualTo("""
                > wait 16m
                > login ada
                  db             users[ada] failed_attempts 0 -> 1
                  audit          SEEN []
                  online         + ada/phone as ada, version 3.5, seen 2030-01-15 10:16:00
                  to ada/phone   Hello
                  db             offers_sent[ada,11] added variant A, sent_at never
                  ok             login ada/phone
                """);
    }

    @Test
    void nothing_of_one_scenario_reaches_the_next() {
        String first = BUSY.play("login ada");
        BUSY.play("set users[ada] failed_attempts 2", "wait 1d", "login ada", "fail gateway", "fail database");

        assertThat(BUSY.play("login ada")).isEqualTo(first);
    }

    @Test
    void a_crash_is_written_down_and_the_scenario_goes_on() {
        assertThat(BUSY.play("fail gateway", "sweep", "wait 1s").lines())
                .endsWith("  crash          loginkata.platform.ServiceException: gateway does not answer", "> wait 1s");
    }

    @Test
    void endless_effects_end_in_a_crash() {
        var looping = new Toy((platform, request) -> {
            for (int i = 0; i < 5000; i++) {
                platform.audit().write("AGAIN");
            }
        });

        assertThat(looping.play("sweep", "sweep")).hasLineCount(2 * 1002).endsWith("Is this a loop?\n");
    }

    @Test
    void the_stage_survives_a_stack_overflow_inside_the_database() {
        String before = BUSY.play("login ada");

        assertThat(new Toy((platform, request) -> recurse(platform, Integer.MAX_VALUE)).play("sweep"))
                .contains("crash");
        assertThat(BUSY.play("login ada")).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"a\n  audit  FORGED", "\u001b[2J", "ends in a space ", "Zoe\u0308", "half \uD83D", "", "\uFEFF"})
    void any_message_is_one_visible_line_that_survives_an_editor(String message) {
        String transcript = new Toy((platform, request) -> platform.audit().write(message)).play("sweep");

        String trimmed = transcript.replaceAll(" +\n", "\n");
        assertThat(TextFile.decode(trimmed.getBytes(StandardCharsets.UTF_8))).isEqualTo(transcript);
        assertThat(transcript).hasLineCount(2).doesNotContain("\u001b");
    }

    @Test
    void a_no_break_space_is_told_from_a_space() {
        assertThat(new Toy((platform, request) -> platform.audit().write("4,99\u00A0EUR")).play("sweep"))
                .contains("4,99\\u00a0EUR");
    }

    @Test
    void a_missing_row_or_a_refused_value_is_a_mistake_in_the_scenario() {
        assertThatThrownBy(() -> Toy.IDLE.play("sweep", "set users[adda] status S"))
                .isInstanceOf(ScenarioException.class)
                .hasMessageStartingWith("test.scenario:2: There is no users[adda]. The rows are: ada bob");
        assertThatThrownBy(() -> Toy.IDLE.play("set users[ada] max_devices 0"))
                .isInstanceOf(ScenarioException.class)
                .hasMessageStartingWith("test.scenario:1: users max_devices cannot be 0.");
    }

    private static void recurse(Platform platform, int depth) {
        execute(platform, "SELECT 1 FROM users WHERE id = 'ada'");
        if (depth > 0) {
            recurse(platform, depth - 1);
        }
    }

    private static void execute(Platform platform, String sql) {
        try (Connection connection = platform.database().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
