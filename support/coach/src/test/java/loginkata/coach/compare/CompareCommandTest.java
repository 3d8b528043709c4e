package loginkata.coach.compare;

import static loginkata.coach.play.Edited.LOGOUT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.play.Edited;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    private Path folder;

    @Test
    void legacy_and_refactored_behave_alike() {
        Run run = Run.kata("compare", "legacy", "refactored", "--seed", 1, "--runs", 310);

        assertThat(run.out()).contains("from seed 1.", "The same in 310 scenarios.");
        assertThat(run.err()).as("progress").contains("175 of 310");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void a_slip_is_shrunk_to_a_scenario_that_can_be_pasted_into_the_net() throws IOException {
        // No written scenario has this user log out.
        Path workspace = Edited.workspace(folder, LOGOUT, LOGOUT + "if (conn.equals(\"kit/laptop\")) return false;");

        Run run = compare(workspace);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).containsPattern("Seed \\d+ shows it, in 2 of its 30 commands.");
        assertThat(section(run, "The scenario:")).isEqualTo("login kit on laptop\nlogout kit on laptop");
        assertThat(section(run, "The transcript of your code:")).endsWith("You are not logged in.");

        Path found = Files.createDirectories(workspace.resolve("scenarios/found"));
        Files.writeString(found.resolve("kit.scenario"), section(run, "The scenario:"));
        Files.writeString(found.resolve("kit.approved.txt"), section(run, "The transcript of legacy:"));
        assertThat(Run.kata("check", "-C", workspace).out()).contains("changed in 1 of", "found/kit", "Logged out.");
    }

    @Test
    void state_that_leaks_between_scenarios_is_named_as_the_cause() {
        Path workspace =
                Edited.workspace(folder, LOGOUT, "static int logouts; " + LOGOUT + "if (++logouts > 40) return false;");

        assertThat(compare(workspace).out()).containsIgnoringWhitespaces("state leaks from one scenario into the next");
    }

    @Test
    void code_that_ends_the_jvm_fails_with_the_scenario_that_it_was_playing() {
        Run run = compare(Edited.workspace(folder, LOGOUT, LOGOUT + "System.exit(0);"));

        assertThat(run.out()).contains("your code ended the JVM with System.exit", "# random/", "\nlogout ");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void code_that_does_not_compile_fails_with_its_file_and_line() {
        Run run = compare(Edited.workspace(folder, LOGOUT, LOGOUT + "oops();"));

        assertThat(run.err()).contains("your code, which does not compile").containsPattern("LoginManager.java:\\d+");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            compare refactored     | as in: ./kata compare legacy refactored
            compare --runs 0       | would compare nothing
            compare nowhere legacy | names no version
            """)
    void wrong_usage_says_the_fix(String command, String fix) {
        Run run = Run.kata((Object[]) command.split(" "));

        assertThat(run.err()).contains(fix);
        assertThat(run.exitCode()).isEqualTo(2);
    }

    private static Run compare(Path workspace) {
        return Run.kata("compare", "-C", workspace, "--seed", 1, "--runs", 5000);
    }

    private static String section(Run run, String title) {
        String out = run.out().replace("\r\n", "\n");
        int start = out.indexOf(title + "\n") + title.length() + 1;
        return out.substring(start, out.indexOf("\n\n", start));
    }
}
