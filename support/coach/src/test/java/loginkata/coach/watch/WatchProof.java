package loginkata.coach.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.coach.check.Learner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real jar, as a process whose output is a pipe. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WatchProof {
    @TempDir
    Path folder;

    private Learner learner;
    private Process coach;
    private BufferedReader out;

    @BeforeEach
    void makeWorkspace() {
        learner = new Learner(folder.resolve("my workspace"));
    }

    @AfterEach
    void end() throws InterruptedException {
        coach.destroyForcibly().waitFor();
    }

    @Test
    void each_save_gets_one_verdict_and_no_worker_outlives_a_killed_coach() throws Exception {
        start("watch", "--json");
        assertThat(nextBehaviour()).isEqualTo("same");

        learner.replace("Good morning", "Morning");
        assertThat(nextBehaviour()).isEqualTo("changed");

        learner.onRotatingAKey("System.exit(0);");
        assertThat(nextBehaviour()).isEqualTo("broken");

        learner.takeAllBack();
        assertThat(nextBehaviour()).isEqualTo("same");

        learner.onRotatingAKey("new java.io.File(\"looping\").mkdir(); while (true) {}");
        awaitFile("looping");
        List<ProcessHandle> workers = coach.descendants().toList();
        coach.destroyForcibly();

        assertThat(workers).isNotEmpty();
        for (ProcessHandle worker : workers) {
            // An orphan that nobody collects still counts as alive, but has lost its command.
            while (worker.isAlive() && worker.info().command().isPresent()) {
                Thread.sleep(50);
            }
        }
    }

    @Test
    void a_verdict_does_not_wait_for_a_test_that_hangs() throws Exception {
        learner.write("src/test/java/MineTest.java", """
                class MineTest {
                    @org.junit.jupiter.api.Test void waits() throws Exception {
                        new java.io.File("waiting").mkdir();
                        while (new java.io.File("waiting").exists()) Thread.sleep(10);
                    }
                }""");
        start("watch", "--json");
        assertThat(testsIn(next())).isEqualTo("running");
        awaitFile("waiting");

        learner.replace("Good morning", "Morning");
        assertThat(nextBehaviour()).isEqualTo("changed");

        learner.write("src/test/java/MineTest.java", "class MineTest { @org.junit.jupiter.api.Test void passes() {} }");
        assertThat(testsIn(next())).isEqualTo("running");
        Files.delete(learner.file("waiting"));
        assertThat(testsIn(next())).isEqualTo("passed");
    }

    @Test
    void a_pipe_gets_plain_lines_and_its_end_ends_the_watch() throws Exception {
        start("watch");
        var text = new StringBuilder();
        while (text.indexOf("Next: ") < 0) {
            assertThat(text.append(line())).doesNotContain("Could not");
        }
        assertThat(text)
                .contains("Keys do not work here", "Behaviour is the same")
                .matches("[ -~]+");

        learner.write("mikado.md", "- [ ] Move it out\n  - [ ] Cut the clock\n");
        while (text.indexOf("Mikado: ") < 0) {
            text.append(line());
        }
        assertThat(text).endsWith("Mikado: Cut the clock (mikado.md:2) is ready.");

        out.close();
        learner.replace("Good morning", "Morning");

        assertThat(coach.waitFor()).isZero();
    }

    @Test
    void check_prints_one_object_and_exits_with_1_on_a_change() throws Exception {
        learner.replace("MAX_ATTEMPTS = 3", "MAX_ATTEMPTS = 4");

        start("check", "--json");

        assertThat(nextBehaviour()).isEqualTo("changed");
        assertThat(out.readLine()).isNull();
        assertThat(coach.waitFor()).isOne();
    }

    /** Standard error is mixed in, so anything there breaks the JSON. */
    private void start(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                "target/kata.jar"));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-C", learner.workspace().root().toString()));
        coach = new ProcessBuilder(command).redirectErrorStream(true).start();
        coach.getOutputStream().close();
        out = coach.inputReader(UTF_8);
    }

    private void awaitFile(String name) throws InterruptedException {
        while (!Files.exists(learner.file(name))) {
            Thread.sleep(20);
        }
    }

    private String nextBehaviour() throws IOException {
        return next().get("behaviour").getAsString();
    }

    private JsonObject next() throws IOException {
        return JsonParser.parseString(line()).getAsJsonObject();
    }

    private String line() throws IOException {
        String line = out.readLine();
        assertThat(line).as("the coach's next line").isNotNull();
        return line;
    }

    private static String testsIn(JsonObject verdict) {
        return verdict.getAsJsonObject("tests").get("state").getAsString();
    }
}
