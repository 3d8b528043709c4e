package loginkata.net.junit;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.net.rules.Ratchet;
import loginkata.net.rules.Shop;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class BoundariesTest {
    private Path project;
    private Path record;
    private Path classes;

    @BeforeEach
    void a_project_in_which_one_caller_is_left(@TempDir Path folder) throws IOException {
        project = Files.createDirectory(folder.resolve("my kata"));
        record = project.resolve(Ratchet.RECORD);
        Files.createDirectories(record.getParent());
        Files.writeString(record, "Timer\r\n", UTF_16);
        classes = Shop.finished()
                .replace("Timer(Sweeps sweeps)", "Timer(LoginManager sweeps)")
                .compileIn(project);
    }

    @Test
    void an_unmet_milestone_is_skipped_with_what_is_in_its_way() {
        assertThat(allButPassed(false))
                .singleElement()
                .asString()
                .startsWith("skipped callers")
                .contains("Still ahead", "because", "Timer.run uses LoginManager.sweep (Shop.java:");
    }

    @Test
    void in_a_finished_application_an_unmet_milestone_fails() {
        assertThat(allButPassed(true)).singleElement().asString().startsWith("failed callers");
    }

    @Test
    void a_new_caller_fails() throws IOException {
        Files.writeString(record, "");

        assertThat(allButPassed(false))
                .last()
                .asString()
                .startsWith("failed ratchet")
                .contains("is a new caller");
    }

    @Test
    void a_missing_record_fails_and_is_not_written_again() throws IOException {
        Files.delete(record);

        assertThat(allButPassed(false))
                .last()
                .asString()
                .startsWith("failed ratchet")
                .contains("is missing");
        assertThat(record).doesNotExist();
    }

    private List<String> allButPassed(boolean allMet) {
        return Boundaries.tests(classes, project.resolve("target/test-classes"), allMet)
                .map(BoundariesTest::outcome)
                .filter(outcome -> !outcome.equals("passed"))
                .toList();
    }

    private static String outcome(DynamicTest test) {
        try {
            test.getExecutable().execute();
            return "passed";
        } catch (Throwable e) {
            return (e instanceof TestAbortedException ? "skipped " : "failed ") + test.getDisplayName() + " " + e;
        }
    }
}
