package loginkata.net.scenario;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioFolderTest {
    @TempDir
    private Path root;

    @Test
    void scenarios_are_named_by_their_path_and_an_editors_litter_is_passed_over() throws IOException {
        write("b/one.scenario", "sweep");
        write("a b/two.scenario", "sweep");
        write("b/._one.scenario", "\0");
        write("b/one.scenario~", "junk");

        assertThat(scenarios()).extracting(Scenario::name).containsExactly("a b/two", "b/one");
    }

    @Test
    void a_folder_without_scenarios_never_passes() {
        assertThatThrownBy(this::scenarios).hasMessageContaining("nothing would be checked");
        assertThatThrownBy(new ScenarioFolder(root.resolve("gone"))::scenarios)
                .hasMessageContaining("nothing would be checked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new.scenario.txt", "new.SCENARIO"})
    void a_misnamed_scenario_is_not_skipped_in_silence(String name) throws IOException {
        write("old.scenario", "sweep");
        write(name, "sweep");

        assertThatThrownBy(this::scenarios).hasMessageContaining(name + " would never be played");
    }

    @Test
    void a_line_in_another_encoding_leaves_the_others_alone() throws IOException {
        Path file = write("mixed.scenario", "login zoë\n");
        Files.writeString(file, "logout zoë\n", ISO_8859_1, StandardOpenOption.APPEND);

        assertThat(scenarios().get(0).text()).isEqualTo("login zoë\nlogout zoë\n");
    }

    @Test
    void a_file_that_is_too_large_or_not_text_is_named() throws IOException {
        Path file = write("big.scenario", "sweep\n".repeat(TextFile.MAX_BYTES / 5));
        assertThatThrownBy(this::scenarios).hasMessage(file + " is larger than 4 MB. Split it.");

        write("big.scenario", "PK\3\4\0\0");
        assertThatThrownBy(this::scenarios).hasMessage(file + ":1: This is not plain text. Save it as UTF-8.");
    }

    @Test
    void a_workspace_finds_its_own_scenarios_and_never_those_of_the_checkout_around_it() throws IOException {
        write("support/safety-net/scenarios/a.scenario", "sweep");
        write("workspace/.kata/workspace.properties", "");
        Path classes = root.resolve("workspace/target/test-classes");

        assertThat(ScenarioFolder.above(root.resolve("legacy/target/test-classes"))
                        .root())
                .isEqualTo(root.resolve("support/safety-net/scenarios"));
        assertThatThrownBy(() -> ScenarioFolder.above(classes)).hasMessageContaining("has no scenarios folder");

        write("workspace/scenarios/a.scenario", "sweep");
        assertThat(ScenarioFolder.above(classes).root()).isEqualTo(root.resolve("workspace/scenarios"));
    }

    private List<Scenario> scenarios() {
        return new ScenarioFolder(root).scenarios();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.writeString(root.resolve(name), text);
    }
}
