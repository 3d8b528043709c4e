package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import loginkata.coach.Problem;
import loginkata.coach.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceTest {
    private static final String TRANSCRIPT = "scenarios/a/b.approved.txt";
    private static final String CLOCK = Skeleton.PLATFORM + "/Clock.java";
    private static final String RULES = Skeleton.SAFETY_NET + "/Rules.java";
    private static final Map<String, String> FILES = Map.of(
            Workspace.MARKER,
            "format=1\nexercise=pin\n",
            "src/main/java/A.java",
            "class A {}\n",
            "scenarios/a/b.scenario",
            "login zoë\n",
            TRANSCRIPT,
            "> login zoë\n  ok\n",
            CLOCK,
            "class Clock {}\n",
            RULES,
            "class Rules {}\n");

    @TempDir
    Path folder;

    @Test
    void it_never_overwrites() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "mine");

        assertThatThrownBy(() -> Workspace.create(folder, FILES)).hasMessageContaining("not an empty folder");
        assertThatThrownBy(() -> Workspace.create(folder.resolve("pom.xml"), FILES))
                .hasMessageContaining("not an empty folder");
        assertThat(folder.resolve("pom.xml")).hasContent("mine");
    }

    @Test
    void a_second_start_says_how_to_carry_on() {
        Workspace.create(folder, FILES);

        assertThatThrownBy(() -> Workspace.create(folder, FILES)).hasMessageContaining("already a workspace");
    }

    @Test
    void no_workspace_is_made_inside_another() {
        Workspace.create(folder, FILES);

        assertThatThrownBy(() -> Workspace.create(folder.resolve("workspace"), FILES))
                .hasMessageContaining("inside the workspace");
        assertThat(folder.resolve("workspace")).doesNotExist();
    }

    @Test
    void a_start_that_fails_leaves_nothing_in_the_way_of_the_next() {
        var impossible = new TreeMap<>(FILES);
        impossible.put("src/main/java/A.java/B.java", "");

        assertThatThrownBy(() -> Workspace.create(folder, impossible)).isInstanceOf(Problem.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void it_is_found_from_any_folder_inside_it() {
        Workspace workspace = Workspace.create(folder.resolve("w"), FILES);

        assertThat(Workspace.around(folder.resolve("w/src/main"))).contains(workspace);
        assertThat(Workspace.around(folder)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"format=2, Use the kata launcher inside", "'', is damaged", "format=\\u12, is damaged"})
    void a_marker_that_it_cannot_read_is_explained(String marker, String explanation) throws IOException {
        Workspace.create(folder, FILES);
        Files.writeString(folder.resolve(Workspace.MARKER), marker);

        assertThatThrownBy(() -> Workspace.around(folder)).hasMessageContaining(explanation);
    }

    @Test
    void each_kind_of_edit_is_named() throws IOException {
        Workspace workspace = Workspace.create(folder, FILES);
        Files.writeString(folder.resolve(TRANSCRIPT), "> login zoë\n");
        Files.writeString(folder.resolve(CLOCK), "class Clock { int fast; }\n");
        Files.delete(folder.resolve(RULES));

        assertThat(workspace.edits().warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("Transcripts", TRANSCRIPT),
                        warning -> assertThat(warning).contains("platform was edited", CLOCK),
                        warning -> assertThat(warning).contains("rules were edited", RULES));
    }

    @Test
    void deleting_a_scenario_is_an_edit() throws IOException {
        Workspace workspace = Workspace.create(folder, FILES);
        Files.delete(folder.resolve("scenarios/a/b.scenario"));

        assertThat(workspace.edits().transcripts()).containsExactly("scenarios/a/b.scenario");
    }

    @Test
    void deleting_the_checksums_does_not_hide_edits() throws IOException {
        Workspace workspace = Workspace.create(folder, FILES);
        Files.delete(folder.resolve(Originals.FILE));

        assertThat(workspace.edits().warnings()).singleElement().asString().contains(Originals.FILE);
    }

    @Test
    void new_scenarios_and_other_encodings_are_no_edits() throws IOException {
        Workspace workspace = Workspace.create(folder, FILES);
        for (String path : FILES.keySet()) {
            Files.writeString(folder.resolve(path), FILES.get(path).replace("\n", "\r\n") + "\r\n", UTF_16);
        }
        Files.writeString(folder.resolve("scenarios/mine.approved.txt"), "> sweep\n");

        assertThat(workspace.edits().warnings()).isEmpty();
        assertThat(workspace.exercise()).contains("pin");
        assertThat(workspace.beganWith(workspace.sources(), 1)).isTrue();
    }

    @Test
    void an_edited_source_or_one_more_scenario_is_a_first_move() throws IOException {
        Workspace workspace = Workspace.create(folder, FILES);
        assertThat(workspace.beganWith(workspace.sources(), 2)).isFalse();

        Files.writeString(folder.resolve("src/main/java/A.java"), "class A { int b; }\n");
        assertThat(workspace.beganWith(workspace.sources(), 1)).isFalse();
    }

    @Test
    void a_ref_is_a_name_a_step_or_a_folder() throws IOException {
        Workspace.create(folder, FILES);
        Files.writeString(folder.resolve("src/main/java/.#A.java"), "an editor's lock");
        Series series = Series.bundled();

        assertThat(Ref.resolve("legacy")).isEqualTo(series.treeAt(0));
        assertThat(Ref.resolve("2")).isEqualTo(series.treeAt(2));
        assertThat(Ref.resolve(folder.toString()).files()).containsOnlyKeys("src/main/java/A.java");
        assertThatThrownBy(() -> Ref.resolve(folder + "/scenarios")).hasMessageContaining("has no Java file");
        assertThatThrownBy(() -> Ref.resolve("9999")).hasMessageContainingAll("a step from 0 to", "decrypt");
    }
}
