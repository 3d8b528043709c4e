package loginkata.coach.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.series.Git;
import loginkata.coach.series.Series;
import loginkata.coach.series.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.junit.platform.launcher.listeners.TestExecutionSummary.Failure;

/** Each commit of the history passes its tests. Maven is too slow to ask about all of them, so it judges the ends. */
class HistoryProof {
    private static final Series SERIES = Series.bundled();
    private static final String MAVEN = File.separatorChar == '/' ? "mvn" : "mvn.cmd";

    @TempDir
    Path folder;

    @Test
    void each_step_passes_its_own_unit_tests() throws IOException {
        var tests = new UnitTests(folder);
        long passed = 0;
        for (Step step : SERIES.steps()) {
            TestExecutionSummary result = tests.run(SERIES.treeAt(step.number()));

            assertThat(result.getFailures())
                    .as(step.patch().fileName())
                    .extracting(Failure::getException)
                    .isEmpty();
            passed = result.getTestsSucceededCount();
        }
        assertThat(passed).isPositive();
    }

    @Test
    void maven_passes_the_last_commit_and_then_the_first_as_a_bisection_would() throws IOException {
        assertThat(kata("history", folder).exitCode()).isZero();
        var git = new Git(folder);

        for (String commit : List.of("main", "legacy")) {
            git.run("checkout", "--quiet", commit);
            Process maven = new ProcessBuilder(MAVEN, "--batch-mode", "test")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(maven.getInputStream().readAllBytes(), UTF_8);

            assertThat(output)
                    .containsPattern("Tests run: \\d{3,}, Failures: 0")
                    .contains("BUILD SUCCESS");
            assertThat(git.run("status", "--porcelain")).isEmpty();
        }
    }
}
