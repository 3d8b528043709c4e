package loginkata.coach.series;

import static loginkata.coach.series.FileAssertions.assertSameFiles;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import loginkata.net.rules.Milestone;
import loginkata.net.rules.Milestones;
import org.junit.jupiter.api.Test;

/** What can be checked of our steps without compiling them. ReplayProof does the rest. */
class OurStepsTest {
    private static final Series SERIES = Series.bundled();

    @Test
    void each_step_names_its_move_and_gives_its_reasons() {
        for (Step step : SERIES.steps()) {
            assertThat(step.subject()).matches("\\p{Lu}[^:]+: .+");
            assertThat(step.reasons())
                    .as(step.subject())
                    .extracting(Reason::label)
                    .startsWith("Smell", "Why", "Risk")
                    .isSubsetOf("Smell", "Why", "Risk", "Behaviour", "Also", "Mechanics", "IDE");
        }
    }

    @Test
    void a_step_of_over_100_changed_lines_lists_its_small_moves() {
        List<Step> large =
                SERIES.steps().stream().filter(step -> changedLines(step) > 100).toList();

        assertThat(large)
                .isNotEmpty()
                .allSatisfy(step -> assertThat(step.reasons())
                        .as(step.subject())
                        .anyMatch(reason -> reason.label().equals("Mechanics")
                                && reason.text().contains("\n3. ")));
    }

    @Test
    void only_the_new_locking_changes_behaviour() {
        assertThat(SERIES.steps())
                .filteredOn(Step::changesBehaviour)
                .extracting(Step::number)
                .containsExactly(60);
    }

    @Test
    void the_steps_meet_every_milestone_in_the_order_that_the_coach_suggests() {
        assertThat(SERIES.milestones())
                .isEqualTo(Milestones.ALL.stream().map(Milestone::id).toList());
    }

    @Test
    void the_last_step_is_the_refactored_code() {
        var committed = SourceTree.ofSrc(Content.readFolder(Path.of("../../refactored/src")));

        assertSameFiles(committed.files(), SERIES.treeAt(SERIES.last()).files());
    }

    private static long changedLines(Step step) {
        return step.patch()
                .diff()
                .text()
                .lines()
                .filter(line -> line.matches("(?![-+]{3} )[-+].*"))
                .count();
    }
}
