package loginkata.coach.saves;

import static loginkata.coach.saves.Bench.AS_IT_IS;
import static loginkata.coach.saves.Bench.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import loginkata.coach.Problem;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.series.Git;
import loginkata.coach.workspace.Workspace;
import org.eclipse.jgit.util.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SavesTest {
    @TempDir
    Path root;

    private Bench bench;
    private Saves saves;
    private Git git;

    @BeforeEach
    void start() throws IOException {
        bench = Bench.started(root);
        saves = bench.saves();
        git = new Git(root);
    }

    @Test
    void a_save_is_an_ordinary_commit() throws IOException {
        bench.write("src/A.java", "a2");
        bench.write("src/new/C.java", "c");
        bench.write("target/A.class", "built");
        Files.delete(bench.file("src/B.java"));

        saves.save("", GREEN);

        assertThat(git.run("show", "--name-status", "--format=%s"))
                .isEqualTo("Change A.java, B.java, C.java\n\nM\tsrc/A.java\nD\tsrc/B.java\nA\tsrc/new/C.java\n");
        assertThat(git.run("status", "--short", "--branch")).isEqualTo("## main\n");
        assertThat(git.run("fsck", "--strict")).isEmpty();
    }

    @Test
    void nothing_is_saved_while_red() throws IOException {
        bench.write("src/A.java", "broken");

        assertThatThrownBy(() -> saves.save("Oops", () -> {
                    throw Problem.found("red");
                }))
                .hasMessage("red");

        assertThat(git.run("log", "--format=%s")).isEqualTo("Start the exercise\n");
        assertThat(bench.file("src/A.java")).hasContent("broken");
    }

    @Test
    void with_no_change_there_is_nothing_to_save_undo_or_keep() throws IOException {
        saves.save("Again", GREEN);
        saves.undo();

        assertThat(git.run("log", "--all", "--format=%s")).isEqualTo("Start the exercise\n");
        assertThat(bench.said()).hasSize(2).allMatch(line -> line.contains("othing"));
    }

    @Test
    void undo_keeps_every_byte_and_says_how_to_get_it_back() throws IOException {
        byte[] odd = {0, -1, '\r', '\n', 'x', '\n'};
        Files.write(bench.file("src/A.java"), odd);
        bench.write("src/new/C.java", "c");
        Files.delete(bench.file("src/B.java"));

        saves.undo();

        assertThat(git.run("status", "--short")).isEmpty();
        assertThat(bench.file("src/new")).doesNotExist();
        assertThat(bench.said().get(0)).endsWith("kata goto kept/1");

        saves.bringBack("kept/1", AS_IT_IS);

        assertThat(bench.file("src/A.java")).hasBinaryContent(odd);
        assertThat(git.run("status", "--short")).isEqualTo(" M src/A.java\n D src/B.java\n?? src/new/\n");
    }

    @Test
    void undo_leaves_the_graph_ignored_files_and_other_repositories_alone() throws IOException {
        bench.write("src/A.java", "attempt");
        bench.write("mikado.md", "learned");
        bench.write("src/run.log", "ignored");
        bench.write("history/Step.java", "theirs");
        Repositories.create(bench.file("history")).close();

        saves.undo();

        assertThat(bench.file("src/A.java")).hasContent("a");
        assertThat(bench.file("mikado.md")).hasContent("learned");
        assertThat(bench.file("src/run.log")).exists();
        assertThat(bench.file("history/Step.java")).exists();
    }

    @Test
    void the_jar_is_never_undone() throws IOException {
        bench.write(Workspace.JAR, "not ignored here");
        bench.write("src/A.java", "attempt");

        saves.undo();

        assertThat(bench.file(Workspace.JAR)).exists();
    }

    @Test
    void what_only_the_index_holds_is_kept() throws IOException {
        bench.write("src/A.java", "staged");
        git.run("add", "src");
        bench.write("src/A.java", "later");

        saves.undo();

        assertThat(git.run("show", "kept/1:src/A.java", "kept/1~:src/A.java")).isEqualTo("laterstaged");
    }

    @Test
    void files_and_folders_may_trade_places() throws IOException {
        Files.delete(bench.file("src/A.java"));
        bench.write("src/A.java/Inner.java", "inner");

        saves.undo();
        assertThat(bench.file("src/A.java")).hasContent("a");

        saves.bringBack("kept/1", AS_IT_IS);
        assertThat(bench.file("src/A.java/Inner.java")).hasContent("inner");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void links_are_kept_as_links_and_never_written_through(@TempDir Path elsewhere) throws IOException {
        Files.writeString(elsewhere.resolve("A.java"), "somebody else's");
        FileUtils.delete(bench.file("src").toFile(), FileUtils.RECURSIVE);
        Files.createSymbolicLink(bench.file("src"), elsewhere);
        bench.write("run.sh", "");
        assertThat(bench.file("run.sh").toFile().setExecutable(true)).isTrue();

        saves.undo();
        assertThat(bench.file("src/A.java")).hasContent("a");

        saves.bringBack("kept/1", AS_IT_IS);
        assertThat(bench.file("src")).isSymbolicLink();
        assertThat(bench.file("run.sh")).isExecutable();
        assertThat(elsewhere.resolve("A.java")).hasContent("somebody else's");
    }

    @Test
    void goto_replaces_the_sources_and_becomes_the_last_save() throws IOException {
        bench.write("src/Mine.java", "mine");
        bench.write("notes.txt", "notes");

        saves.goTo("step 3", Map.of("src/A.java", "a3"));
        bench.write("src/A.java", "slip");
        saves.undo();

        assertThat(bench.file("src").toFile().list()).containsExactly("A.java");
        assertThat(bench.file("src/A.java")).hasContent("a3");
        assertThat(bench.file("notes.txt")).exists();
        assertThat(git.run("show", "kept/1:src/Mine.java")).isEqualTo("mine");
    }

    @Test
    void goto_keeps_saved_work_too_but_never_a_copy_of_our_own_code() throws IOException {
        bench.write("mikado.md", "learned");
        saves.goTo("step 2", Map.of("src/A.java", "a2"));
        saves.goTo("step 3", Map.of("src/A.java", "a3"));
        assertThat(git.run("branch", "--list", "kept/*")).isEmpty();

        bench.write("src/A.java", "mine");
        saves.save("Mine", GREEN);
        saves.goTo("step 4", Map.of("src/A.java", "a4"));

        assertThat(git.run("show", "kept/1:src/A.java")).isEqualTo("mine");
    }

    @Test
    void a_handover_arrives_byte_for_byte_and_what_git_ignores_is_not_saved(@TempDir Path other) throws IOException {
        byte[] odd = {-119, 'P', '\r', '\n', 0, -1};
        new Bench(other).write("src/crlf.txt", "a\r\n");
        new Bench(other).write("src/run.log", "theirs");
        Files.write(other.resolve("src/.picture"), odd);
        bench.write(".gitattributes", "* text=auto eol=lf");

        saves.goTo("there", Map.of(), Handover.from(other));

        assertThat(bench.file("src/.picture")).hasBinaryContent(odd);
        assertThat(Files.readString(bench.file("src/crlf.txt"))).isEqualTo("a\r\n");
        assertThat(git.run("status", "--short", "--ignored")).isEqualTo("!! src/run.log\n");
    }

    @Test
    void the_launcher_is_saved_as_executable_where_the_drive_cannot_tell() throws IOException {
        git.run("config", "core.fileMode", "false");
        bench.write("kata", "#!/bin/sh");

        saves.save("", GREEN);

        assertThat(git.run("ls-tree", "HEAD", "kata")).startsWith("100755");
    }

    @Test
    void it_tells_what_is_not_saved() throws IOException {
        bench.write("src/A.java", "a2");

        assertThat(saves.unsaved()).containsExactly(new Saves.Edit("src/A.java", "a", "a2"));
    }

    @Test
    void an_ignored_file_is_kept_before_it_is_overwritten() throws IOException {
        bench.write("src/data.log", "mine");

        saves.goTo("there", Map.of("src/data.log", "ours"));

        assertThat(git.run("show", "kept/1:src/data.log")).isEqualTo("mine");
    }

    @Test
    void approving_keeps_a_transcript_only_if_it_was_not_saved() throws IOException {
        saves.write(Given.texts(Map.of("src/A.java", "first", "new.txt", "new")), "Approving");
        assertThat(bench.said()).isEmpty();

        saves.write(Given.texts(Map.of("src/A.java", "second")), "Approving");
        assertThat(git.run("show", "kept/1:src/A.java")).isEqualTo("first");
    }

    @Test
    void an_unknown_copy_lists_those_that_there_are() throws IOException {
        bench.write("src/A.java", "attempt");
        saves.undo();

        assertThatThrownBy(() -> saves.bringBack("kept/7", AS_IT_IS))
                .hasMessageContaining("kept/1  Before undoing A.java");
    }

    @Test
    void commits_and_branches_made_with_git_count() throws IOException {
        git.run("checkout", "-b", "mine");
        bench.write("src/A.java", "by git");
        git.run("commit", "-am", "By git");
        git.run("gc", "--quiet");
        bench.write("src/A.java", "slip");

        saves.undo();
        bench.write("src/B.java", "by kata");
        saves.save("By kata", GREEN);

        assertThat(bench.file("src/A.java")).hasContent("by git");
        assertThat(git.run("log", "--format=%s", "mine")).isEqualTo("By kata\nBy git\nStart the exercise\n");
    }

    @Test
    void without_a_repository_undo_changes_nothing_and_save_makes_one() throws IOException {
        FileUtils.delete(bench.file(".git").toFile(), FileUtils.RECURSIVE);

        assertThatThrownBy(saves::undo).hasMessageContaining("no save to go back to");
        saves.save("Anew", GREEN);

        assertThat(git.run("show", "HEAD:src/A.java")).isEqualTo("a");
    }
}
