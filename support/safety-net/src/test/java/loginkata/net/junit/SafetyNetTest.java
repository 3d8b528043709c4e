package loginkata.net.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.net.Toy;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.platform.Application;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SafetyNetTest {
    private static final Toy CHANGED =
            new Toy((platform, request) -> platform.audit().write("NEW"));

    @TempDir
    private Path project;

    @Test
    void a_transcript_may_be_saved_with_crlf_in_utf_16_and_be_verified_twice() throws IOException {
        write("a.scenario", "login zoë");
        String transcript = Toy.IDLE.play("login zoë").replace("\n", "\r\n");
        Files.writeString(project.resolve("scenarios/a.approved.txt"), transcript, StandardCharsets.UTF_16);

        assertThat(failures(Toy.IDLE)).isEmpty();
        assertThat(failures(Toy.IDLE)).isEmpty();
    }

    @Test
    void of_ten_differences_the_shortest_is_shown_and_the_rest_are_counted() throws IOException {
        for (int i = 0; i < 10; i++) {
            write(i + ".scenario", "sweep\n".repeat(10 - i));
            write(i + ".approved.txt", "> sweep\n".repeat(10 - i));
        }

        assertThat(failures(CHANGED))
                .hasSize(11)
                .startsWith("0 is not as approved.")
                .endsWith("""
                9 (- approved, + received):
                  > sweep
                +   audit          NEW
                9 more differ.""");
    }

    @Test
    void a_new_scenario_fails_until_its_received_transcript_is_approved() throws IOException {
        write("new.scenario", "sweep");
        Path received = project.resolve("target/received/new.received.txt");

        assertThat(failures(CHANGED).get(0)).contains("has no approved transcript", received.toString());

        Files.copy(received, project.resolve("scenarios/new.approved.txt"));
        assertThat(failures(CHANGED)).isEmpty();
        assertThat(received).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lock/third",
                "third",
                "lock",
                "lock/",
                " Lock/Third ",
                "scenarios/lock/third.scenario",
                "C:\\my kata\\scenarios\\lock\\third.approved.txt"
            })
    void one_scenario_is_played_by_its_name_however_that_was_copied(String name) throws IOException {
        for (String scenario : List.of("lock/third", "lockout/third-time")) {
            write(scenario + ".scenario", "sweep");
            write(scenario + ".approved.txt", "> sweep");
        }

        assertThat(failures(CHANGED, name)).hasSize(2).startsWith("lock/third is not as approved.");
    }

    @Test
    void a_name_that_no_scenario_has_fails_and_is_corrected() throws IOException {
        write("lock/third.scenario", "sweep");

        assertThat(catchThrowable(() -> failures(Toy.IDLE, "lock/thrid")))
                .hasMessageContaining("The nearest is lock/third");
    }

    private List<String> failures(Application application) {
        return failures(application, "");
    }

    /** Takes the tests one at a time, as JUnit does. */
    private List<String> failures(Application application, String name) {
        List<String> messages = new ArrayList<>();
        SafetyNet.tests(new ScenarioFolder(project.resolve("scenarios")), () -> application, new Choice(name))
                .iterator()
                .forEachRemaining(test -> {
                    Throwable failure = catchThrowable(test.getExecutable()::execute);
                    if (failure != null) {
                        messages.add(failure.getMessage());
                    }
                });
        return messages;
    }

    private void write(String name, String text) throws IOException {
        Path file = project.resolve("scenarios").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
