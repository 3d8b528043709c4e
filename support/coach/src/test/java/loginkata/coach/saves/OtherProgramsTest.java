package loginkata.coach.saves;

import static loginkata.coach.saves.Bench.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.coach.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Git and editors work in the same folder at the same time. */
@DisabledOnOs(OS.WINDOWS)
class OtherProgramsTest {
    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void start() throws IOException {
        bench = Bench.started(folder.resolve("workspace"));
        bench.write("src/A.java", "work");
    }

    @Test
    void an_autosave_during_an_undo_is_kept() {
        undoWhile("echo autosaved > src/A.java");

        assertThat(bench.sh("git show kept/1:src/A.java kept/2:src/A.java; cat src/A.java"))
                .isEqualTo("workautosaved\na");
    }

    @Test
    void a_file_that_appears_during_an_undo_stays() {
        bench.sh("rm src/B.java");

        undoWhile("echo newer > src/B.java");

        assertThat(bench.file("src/B.java")).hasContent("newer");
    }

    @Test
    void git_is_locked_out_during_an_undo() {
        undoWhile("if g commit -qam meanwhile || git checkout -qb other; then exit 1; fi");

        assertThat(bench.sh("git status --short --branch; find .git -name '*.lock'"))
                .isEqualTo("## main\n");
    }

    @Test
    void a_pull_during_the_check_is_checked_too_and_stays() {
        bench.sh("git clone -q . ../mate; cd ../mate; echo mate > src/B.java; g commit -qam Mate");
        List<String> checked = new ArrayList<>();

        bench.saves().save("Mine", () -> checked.add(bench.sh("cat src/B.java; git pull -q --ff-only ../mate main")));

        assertThat(checked).containsExactly("b", "mate\n");
        assertThat(bench.sh("git log --format=%s; git show HEAD:src/B.java; git status --short"))
                .isEqualTo("Mine\nMate\nStart the exercise\nmate\n");
    }

    @Test
    void a_garbage_collection_during_the_check_takes_nothing_from_the_save() {
        bench.saves().save("", () -> bench.sh("git gc -q --prune=now"));

        assertThat(bench.sh("git show HEAD:src/A.java; git fsck --no-dangling; git rev-list --count HEAD"))
                .isEqualTo("work2\n");
    }

    @Test
    void code_that_breaks_during_the_check_is_not_saved() {
        Runnable check = () -> {
            if (bench.sh("cat src/A.java; printf broken > src/A.java").equals("broken")) {
                throw Problem.found("red");
            }
        };

        assertThatThrownBy(() -> bench.saves().save("", check)).hasMessage("red");

        assertThat(bench.sh("git log --format=%s")).isEqualTo("Start the exercise\n");
    }

    @Test
    void a_save_gives_up_on_code_that_never_rests() {
        assertThatThrownBy(() -> bench.saves().save("", () -> bench.sh("echo more >> src/A.java")))
                .hasMessageContaining("changed during each of 3 checks");
    }

    @Test
    void a_save_that_meets_a_lock_changes_nothing_and_leaves_the_lock() {
        assertThatThrownBy(() -> bench.saves().save("Work", () -> bench.sh("touch .git/index.lock")))
                .hasMessageContaining("index.lock");
        assertThat(bench.sh("rm .git/index.lock; git log --format=%s")).isEqualTo("Start the exercise\n");

        bench.saves().save("Work", GREEN);

        assertThat(bench.sh("git log --format=%s; git status --short")).isEqualTo("Work\nStart the exercise\n");
    }

    @Test
    void a_save_brings_a_lagging_index_up_to_date() {
        bench.sh("g commit -qam Work; git read-tree HEAD~");

        bench.saves().save("", GREEN);

        assertThat(bench.sh("git status --short")).isEmpty();
    }

    @Test
    void what_a_killed_kata_left_is_picked_up() {
        undoWhile("cp -R .git ../locked");
        bench.sh("""
                cp ../locked/*.lock .git; cp ../locked/refs/heads/main.lock .git/refs/heads
                mkdir -p .kata/moving/old/src; mv src/B.java .kata/moving/old/src; echo late > .kata/moving/old/src/A.java""");

        bench.saves().undo();

        assertThat(bench.sh("git show kept/2:src/A.java; git status --short; find .git -name '*.lock'"))
                .isEqualTo("late\n");
    }

    /** Runs the script after the files have been read and kept, and before they are replaced. */
    private void undoWhile(String script) {
        new Saves(new Desks(bench.root(), bench.variables(), line -> {
                    if (line.startsWith("Your work is kept")) {
                        bench.sh(script);
                    }
                }))
                .undo();
    }
}
