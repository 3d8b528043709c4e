package loginkata.coach.exercise;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportJson;
import loginkata.coach.series.Diff;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExercisesProof {
    @TempDir
    Path folder;

    static List<String> checked() {
        return PagesTest.names().stream().filter(name -> !name.equals("read")).toList();
    }

    @ParameterizedTest
    @MethodSource("checked")
    void it_is_not_done_at_its_start_and_done_with_its_solution(String name) {
        try (var checker = new Checker(start(name))) {
            Report start = check(checker);
            assertThat(start.green()).isTrue();
            assertThat(start.done()).isFalse();
            assertThat(start.warnings()).isEmpty();
            assertThat(start.progress().firstMove()).isPresent();
            assertThat(folder.resolve(Exercise.SOLUTION)).doesNotExist();

            assertThat(kata("goto", "solution", "-C", folder).err()).isEmpty();

            Report solved = check(checker);
            assertThat(solved.done())
                    .as("%s %s %s", solved.behaviour(), solved.tests(), solved.progress())
                    .isTrue();
        }
    }

    @Test
    void read_ends_in_a_comparison() {
        start("read");

        assertThat(kata("hint", "-C", folder).out()).contains("Hint 1 of", "handleLogin");
        assertThat(kata("goto", "solution", "-C", folder).exitCode()).isZero();
        assertThat(folder.resolve(Exercise.SOLUTION)).content().contains("Our map");
        assertThat(kata("check", "-C", folder).out())
                .contains("Compare your map")
                .doesNotContain("is done");
    }

    @Test
    void approving_another_change_along_with_the_fix_is_not_done() throws IOException {
        try (var checker = new Checker(start("fix-a-quirk"))) {
            kata("goto", "solution", "-C", folder);
            Path code = folder.resolve("src/main/java/loginkata/shop/IdleSweeper.java");
            Files.writeString(code, Files.readString(code).replace("SWEEP_FAILED", "OOPS"));
            assertThat(ReportJson.of(checker.verdict())).contains("If this is the change that EXERCISE.md asks for");
            assertThat(kata("approve", "-C", folder).out()).contains("OOPS");

            Report report = check(checker);

            assertThat(report.green()).isTrue();
            assertThat(report.done()).isFalse();
            assertThat(report.progress().goals().get(0).text()).contains("SWEEP_FAILED");
        }
    }

    @Test
    void the_request_on_the_refactored_code_gives_the_same_transcripts() {
        var pages = new Pages("sprout-method");
        SourceTree code = new Diff(pages.read("on-refactored.patch")).applyTo(Ref.resolve("refactored"), "The patch");
        var files = Skeleton.workspace(code);
        files.putAll(new Request(pages, Technique.ANY).solvedScenarios());

        Report report = Checker.once(Workspace.create(folder, files));

        assertThat(report.green())
                .as("%s %s", report.behaviour(), report.tests())
                .isTrue();
    }

    private Workspace start(String name) {
        return Workspace.create(folder, Exercise.named(name).start());
    }

    private static Report check(Checker checker) {
        return checker.withTests(checker.verdict());
    }
}
