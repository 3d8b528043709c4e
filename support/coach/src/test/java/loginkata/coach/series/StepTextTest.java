package loginkata.coach.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import picocli.CommandLine.Help.Ansi;

class StepTextTest {
    private final Series series = Bakery.series();

    @Test
    void steps_are_listed_under_their_milestones() {
        assertThat(StepText.list(series, Ansi.OFF).lines())
                .startsWith(
                        "Milestone prices",
                        "   1  Remove Dead Code: Unused",
                        "   2  Extract Class: Prices",
                        "",
                        "Milestone names");
    }

    @Test
    void a_step_shows_its_reasons_and_its_diff() {
        String text = StepText.of(series, 2, Ansi.OFF);

        assertThat(text).doesNotContain("\u001b");
        assertThat(text.lines())
                .containsSubsequence(
                        "Step 2 of 3: Extract Class: Prices",
                        "Risk:  The discount rounds down.",
                        "Meets the milestone prices.",
                        "--- a/src/main/java/bakery/Bakery.java",
                        "@@ -5,14 +5,6 @@",
                        "         sold += loaves;",
                        "-        int cents = loaves * 320;",
                        "--- /dev/null",
                        "@@ -0,0 +1,11 @@",
                        "+        int cents = loaves * 320;");
    }

    @Test
    void moved_lines_have_other_colours_than_changed_ones() {
        assertThat(StepText.of(series, 2, Ansi.ON))
                .contains(
                        "\u001b[31m-    private int price",
                        "\u001b[35m-        int cents",
                        "\u001b[32m+    static int price",
                        "\u001b[36m+        int cents");
    }

    @Test
    void a_step_that_does_not_exist_names_those_that_do() {
        assertThatThrownBy(() -> StepText.of(series, 4, Ansi.OFF)).hasMessageContaining("from 1 to 3");
        assertThatThrownBy(() -> StepText.of(series, 0, Ansi.OFF)).hasMessageContaining("from 1 to 3");
    }
}
