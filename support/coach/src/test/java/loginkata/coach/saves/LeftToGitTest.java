package loginkata.coach.saves;

import static loginkata.coach.saves.Bench.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What only git understands is left whole, or refused before anything changes. */
@DisabledOnOs(OS.WINDOWS)
class LeftToGitTest {
    private static final String FILTER = "git config filter.x.clean base64; git config filter.x.smudge 'base64 -d';"
            + " echo '*.pdf filter=x' > .gitattributes; echo slides > src/s.pdf; g add .; g commit -qm s;";
    private static final String CONFLICT = "git checkout -qb other; echo 1 > src/B.java; g commit -qam 1;"
            + " git checkout -q main; echo 2 > src/B.java; g commit -qam 2;";
    private static final String EVERYTHING =
            "find . -name objects -prune -o -type f ! -name kata-turn -exec cksum {} + | sort";

    @TempDir
    Path folder;

    private Bench bench;

    @BeforeEach
    void start() throws IOException {
        bench = Bench.started(folder.toRealPath().resolve("workspace"));
    }

    static Stream<Arguments> layouts() {
        return Stream.of(
                arguments("git update-index --split-index", "core.splitIndex", "git update-index --no-split-index"),
                arguments("rm -rf .git; git init -q --object-format=sha256", "SHA-256", "rm -rf .git"),
                arguments(
                        "git config core.repositoryFormatVersion 1; printf '[extensions]\\nrefStorage=reftable' >> .git/config",
                        "extensions.refStorage=reftable",
                        "git config -f .git/config --unset extensions.refStorage"),
                arguments(
                        "mkdir far; touch far/a; g add far; g commit -qm far; git sparse-checkout set --sparse-index src .kata",
                        "index.sparse",
                        "git sparse-checkout reapply --no-sparse-index"),
                arguments("git config core.bare true", "core.bare", "git config core.bare false"),
                arguments("git config core.worktree ~", "core.worktree", "git config --unset core.worktree"),
                arguments(
                        "ln -sf refs/heads/main .git/HEAD",
                        "core.preferSymlinkRefs",
                        "git symbolic-ref HEAD $(git symbolic-ref HEAD)"),
                arguments("echo garbage > .git/index", "index is damaged", "rm .git/index"),
                arguments(CONFLICT + " g merge other || :", "middle of a merge", "git merge --abort"),
                arguments(CONFLICT + " g rebase other || :", "middle of a rebase", "git rebase --abort"),
                arguments(CONFLICT + " g cherry-pick other || :", "a cherry-pick", "git cherry-pick --abort"),
                arguments(CONFLICT + " g cherry-pick -n other || :", "conflict", "git add src/B.java"),
                arguments("git bisect start", "middle of a bisect", "git bisect reset"),
                arguments(
                        "rm -rf .git; cd ..; git init -q; git add workspace", "a folder of the repository", "git init"),
                arguments("mv .git ../moved; echo 'gitdir: ../gone' > .git", "git worktree repair", "rm .git"));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void a_layout_is_refused_by_name_and_has_a_way_out(String layout, String name, String wayOut) throws IOException {
        bench.sh(layout);
        bench.write("src/New.java", "work");

        assertRefused(name, bench.saves()::undo, () -> bench.saves().save("", GREEN), () -> goTo("src/A.java"));

        bench.sh(wayOut);
        bench.saves().save("", GREEN);
        assertThat(bench.sh("git show HEAD:src/New.java")).isEqualTo("work");
    }

    @Test
    void a_variable_that_sends_git_elsewhere_is_refused() {
        bench.variables().put("GIT_INDEX_FILE", "../other-index");

        assertRefused("GIT_INDEX_FILE", bench.saves()::undo);
    }

    @Test
    void a_branch_that_blocks_the_kept_copies_is_refused() {
        bench.sh("git branch kept; echo work > src/A.java");

        assertRefused("git branch -m kept", bench.saves()::undo);
    }

    @Test
    void a_changed_file_with_a_filter_is_saved_only_once_git_has_stored_it() {
        bench.sh(FILTER + " echo new slides > src/s.pdf; echo work > src/A.java");

        assertRefused("filter=x", () -> bench.saves().save("", GREEN), () -> goTo("src/A.java"));
        bench.saves().undo();
        assertThat(bench.said()).anyMatch(line -> line.contains("s.pdf") && line.contains("left alone"));
        bench.sh("git add src/s.pdf");
        bench.saves().save("", GREEN);

        assertThat(bench.sh("git cat-file --filters HEAD:src/s.pdf; git status --short"))
                .isEqualTo("new slides\n");
    }

    @Test
    void a_file_with_a_filter_is_never_written_in_its_stored_form() {
        bench.sh(FILTER + " rm src/s.pdf");

        assertRefused("filter=x", bench.saves()::undo);
    }

    @Test
    void a_file_that_git_overlooks_is_not_replaced_and_a_save_says_so() {
        bench.sh("git update-index --assume-unchanged src/A.java; echo mine > src/A.java; echo work > src/B.java");

        assertRefused("--no-assume-unchanged", () -> goTo("src/A.java"));
        bench.saves().save("", GREEN);

        assertThat(bench.said()).anyMatch(line -> line.startsWith("src/A.java is marked assume-unchanged"));
        assertThat(bench.sh("git ls-files -v src/A.java")).startsWith("h ");
    }

    @Test
    void a_submodule_outlives_a_goto() {
        bench.sh("git init -q src/lib; g -C src/lib commit -q --allow-empty -m lib; git add src/lib; g commit -qm lib");

        goTo("src/A.java");

        assertThat(bench.sh("git ls-tree HEAD src/lib; git status --short"))
                .startsWith("160000 commit")
                .hasLineCount(1);
    }

    @Test
    void a_folder_with_ignored_files_does_not_give_way() {
        bench.sh("rm src/A.java; mkdir src/A.java; echo mine > src/A.java/run.log");

        assertRefused("files that git ignores", bench.saves()::undo);
    }

    @Test
    void a_save_keeps_what_only_the_index_holds() {
        bench.sh("echo idea > idea.txt; touch src/New.java; git add .; rm idea.txt; echo work > src/New.java");

        bench.saves().save("", GREEN);

        assertThat(bench.sh("git show kept/1:idea.txt; git status --short")).isEqualTo("idea\n");
        assertThat(bench.said().get(0)).contains("idea.txt", "kept/1");
    }

    @Test
    void a_save_that_could_be_lost_says_so() {
        bench.sh("git checkout -q --detach; echo build/ >> .gitignore; mkdir src/build; touch src/build/C.java");

        bench.saves().save("", GREEN);

        assertThat(String.join("\n", bench.said())).contains("detached HEAD", "src/build/ is in no save");
    }

    private void goTo(String path) {
        bench.saves().goTo("there", Map.of(path, "ours"));
    }

    private void assertRefused(String name, Runnable... commands) {
        String before = bench.sh(EVERYTHING);
        for (Runnable command : commands) {
            assertThatThrownBy(command::run)
                    .isInstanceOf(Problem.class)
                    .hasMessageContainingAll(name, "nothing was changed");
        }
        assertThat(bench.sh(EVERYTHING)).isEqualTo(before);
    }
}
