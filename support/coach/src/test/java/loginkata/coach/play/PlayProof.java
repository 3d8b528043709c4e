package loginkata.coach.play;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.series.Run;
import loginkata.net.scenario.Grammar;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayProof {
    @TempDir
    private Path folder;

    @Test
    void every_piped_scenario_gives_its_approved_transcript() {
        ScenarioFolder net = ScenarioFolder.near(getClass());
        var typed = new StringBuilder();
        var approved = new StringBuilder();
        for (Scenario scenario : net.scenarios()) {
            typed.append(scenario.text()).append("\n\trestart # and on to the next\n");
            approved.append(net.approved(scenario).orElseThrow());
        }

        Run run = play(typed.toString().replace("\n", "\r\n").getBytes(UTF_16), "legacy");

        assertThat(run.out()).isEqualToNormalizingNewlines(approved.toString());
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void the_help_shows_every_command_in_examples_that_work() {
        String examples = Stream.concat(Help.topics().stream().map(Help::on), Stream.of(Help.overview()))
                .flatMap(String::lines)
                .filter(line -> line.matches(" {2}\\S.*"))
                .collect(Collectors.joining("\n"));

        Run run = play(examples.getBytes(UTF_8), "legacy");

        assertThat(run.err().lines()).allMatch(line -> line.matches("  No race in \\d+ overlaps."));
        assertThat(Grammar.COMMANDS).allSatisfy(command -> assertThat(run.out()).contains("> " + command));
        assertThat(run.out()).contains("gus   away for 45 days").doesNotContain("crash");
        assertThat(Help.on("logni")).startsWith("login USER");
    }

    @Test
    void the_shop_finds_its_own_classes_through_the_context_loader() {
        Path workspace = Edited.workspace(folder, Edited.LOGOUT, Edited.LOGOUT + """
                java.util.Objects.requireNonNull(
                        Thread.currentThread().getContextClassLoader().getResource("loginkata/shop/LoginManager.class"));""");
        byte[] typed = "login finn\nlogout finn".getBytes(UTF_8);

        assertThat(play(typed, "-C", workspace).out())
                .isEqualTo(play(typed, "legacy").out());
    }

    @Test
    void an_overlap_is_played_in_order_and_its_race_stays_out_of_the_transcript() {
        Path workspace = Edited.workspace(folder, Edited.LOGOUT, "public boolean logout(String conn) {");
        byte[] typed = "login finn\noverlap logout finn with logout finn\nheartbeat finn".getBytes(UTF_8);

        Run locked = play(typed, "legacy");
        Run unlocked = play(typed, "-C", workspace);

        assertThat(locked.out().lines())
                .endsWith(
                        "> overlap logout finn with logout finn",
                        "  online         - finn/phone",
                        "  audit          LOGOUT finn/phone",
                        "  ok             Logged out.",
                        "  refused        You are not logged in.",
                        "> heartbeat finn",
                        "  refused        You are not logged in.");
        assertThat(locked.err()).contains("No race in");
        assertThat(locked.exitCode()).isZero();
        assertThat(unlocked.out()).isEqualTo(locked.out());
        assertThat(unlocked.err())
                .contains("A race:", "`logout finn` was held at LoginManager.java:", "What happened:");
        assertThat(unlocked.exitCode()).isEqualTo(1);
    }

    @Test
    void an_overlap_shows_what_step_60_changes() {
        byte[] typed = "overlap login ada with login bob".getBytes(UTF_8);

        assertThat(play(typed, "59").err()).contains("No race in").doesNotContain("What happened");
        assertThat(play(typed, "60").err()).contains("No race in", "What happened", "bob is online.");
    }

    @Test
    void a_pipe_stops_at_its_first_mistake_and_names_the_line() {
        Run run = play("sweep\n\nset users[adda] status S\nlogin ada".getBytes(UTF_8), "legacy");

        assertThat(run.out()).isEqualToNormalizingNewlines("> sweep\n");
        assertThat(run.err()).startsWith("standard input:3: There is no users[adda].");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void a_pipe_without_a_command_fails() {
        Run run = play("# nothing\n".getBytes(UTF_8), "legacy");

        assertThat(run.err()).contains("holds no command");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void what_the_workspace_prints_stays_out_of_the_transcript() {
        Path workspace = Edited.workspace(folder, Edited.LOGOUT, Edited.LOGOUT + "System.out.println(\"here\");");

        Run run = play("logout ada".getBytes(UTF_8), "-C", workspace);

        assertThat(run.out()).contains("You are not logged in.").doesNotContain("here");
        assertThat(run.err()).containsPattern("printed +here");
    }

    @Test
    void a_file_in_place_of_a_version_is_told_how_to_be_played() {
        Run run = Run.kata("play", ScenarioFolder.near(getClass()).root().resolve("admin/usage.scenario"));

        assertThat(run.err()).contains("pipe it in: ./kata play < ");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    private static Run play(byte[] input, Object... arguments) {
        InputStream original = System.in;
        System.setIn(new ByteArrayInputStream(input));
        try {
            return Run.kata(
                    Stream.concat(Stream.of("play"), Stream.of(arguments)).toArray());
        } finally {
            System.setIn(original);
        }
    }
}
