package loginkata.coach.history;

import static loginkata.coach.series.FileAssertions.assertSameFiles;
import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import loginkata.coach.series.Bakery;
import loginkata.coach.series.Content;
import loginkata.coach.series.Git;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.series.Step;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private static final String EXPORT =
            "format-patch --zero-commit --no-signature --no-numbered --full-index --histogram --find-renames legacy -o";
    private static final Series SERIES = Series.bundled();

    private static Git history;

    @TempDir
    Path folder;

    @BeforeAll
    static void write_our_history(@TempDir Path shared) {
        history = new Git(shared.resolve("our history"));
        Run run = kata("history", history.folder());
        assertThat(run.exitCode()).as(run.err()).isZero();
    }

    @Test
    void each_step_is_a_commit_and_each_milestone_a_tag() throws IOException {
        assertThat(history.run("log", "--reverse", "--format=%s", "legacy..main")
                        .lines())
                .containsExactlyElementsOf(
                        SERIES.steps().stream().map(Step::subject).toList());
        for (String milestone : SERIES.milestones()) {
            assertThat(history.run("rev-list", "--count", "legacy.." + milestone)
                            .strip())
                    .isEqualTo(SERIES.position(milestone).orElseThrow().toString());
        }
    }

    @Test
    void the_last_step_is_checked_out_and_git_finds_nothing_amiss() throws IOException {
        assertSameFiles(
                sourcesIn(history.folder()).files(),
                SERIES.treeAt(SERIES.last()).files());
        assertThat(history.run("status", "--porcelain")).isEmpty();
        assertThat(history.run("fsck", "--strict", "--no-progress")).isEmpty();
    }

    @Test
    void exporting_it_untouched_gives_the_committed_patches() throws IOException {
        assertSameFiles(export(history), Content.read("refactored/steps"));
        assertThat(Path.of("../../CONTRIBUTING.md")).content().contains(EXPORT);
    }

    @Test
    void plain_git_am_applies_the_series_to_the_legacy_code() throws IOException {
        var git = new Git(folder);
        git.run("clone", "--quiet", "--branch", "legacy", history.folder(), ".");
        var command = new ArrayList<Object>(List.of("am"));
        Path steps = Path.of("../../refactored/steps").toAbsolutePath();
        SERIES.steps().forEach(step -> command.add(steps.resolve(step.patch().fileName())));

        assertThat(git.run(command.toArray())).doesNotContain("warning");
        assertSameFiles(sourcesIn(folder).files(), SERIES.treeAt(SERIES.last()).files());
    }

    @Test
    void a_step_changed_in_a_rebase_comes_back_and_leaves_the_others_as_they_were() throws IOException {
        var git = new Git(folder.resolve("bakery"));
        new History(Bakery.series(), Map.of("pom.xml", "<project/>\n")).writeTo(git.folder());
        String note = "src/main/java/bakery/package-info.java";

        git.run("-c", "sequence.editor=sed -i.bak 2s/pick/edit/", "rebase", "-i", "legacy");
        Files.writeString(git.folder().resolve(note), "package bakery;\n");
        git.run("add", note);
        git.run("commit", "--amend", "--no-edit");
        git.run("rebase", "--continue");
        SortedMap<String, String> patches = export(git);

        var changed = new Series(Bakery.series().treeAt(0), patches);
        assertThat(changed.treeAt(3)).isEqualTo(sourcesIn(git.folder()));
        assertThat(changed.treeAt(2).files()).containsKey(note);
        patches.entrySet().removeAll(Bakery.patches().entrySet());
        assertThat(patches).containsOnlyKeys("0002-Extract-Class-Prices.patch");
    }

    @Test
    void a_folder_that_holds_anything_is_left_alone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        for (Path taken : List.of(folder, notes, notes.resolve("below"))) {
            Run run = kata("history", taken);

            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains(taken.toString(), "kata history DIR");
        }
        assertThat(Content.readFolder(folder)).isEqualTo(Map.of("notes.txt", "mine"));
    }

    private SortedMap<String, String> export(Git git) throws IOException {
        var command = new ArrayList<Object>(List.of(EXPORT.split(" ")));
        command.add(folder.resolve("steps"));
        git.run(command.toArray());
        return Content.readFolder(folder.resolve("steps"));
    }

    private static SourceTree sourcesIn(Path project) {
        return SourceTree.ofSrc(Content.readFolder(project.resolve("src")));
    }
}
