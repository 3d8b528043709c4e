package loginkata.coach.series;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepsCommandTest {
    @Test
    void a_step_can_be_named_as_its_file_is_numbered() {
        assertThat(kata("steps", "0008").out())
                .startsWith("Step 8 of ")
                .contains(Series.bundled().step(8).subject(), "+++ b/src/main/java/");
    }

    @Test
    void the_list_holds_every_step_once_even_after_the_last_milestone() {
        assertThat(kata("steps")
                        .out()
                        .lines()
                        .filter(line -> line.matches(" *\\d+  .*"))
                        .map(String::strip))
                .containsExactlyElementsOf(Series.bundled().steps().stream()
                        .map(step -> step.number() + "  " + step.subject())
                        .toList());
    }

    @Test
    void the_change_of_behaviour_is_marked_in_the_list_and_in_its_step() {
        String mark = "the one deliberate change of behaviour";

        assertThat(kata("steps").out()).containsOnlyOnce(mark).containsPattern("  60  .*\\R.*" + mark);
        assertThat(kata("steps", "60").out()).contains(mark, "Behaviour: ");
        assertThat(kata("steps", "59").out()).doesNotContain(mark);
    }

    @Test
    void each_small_move_starts_a_line() {
        assertThat(kata("steps", "21").out().lines())
                .containsSequence(
                        "Mechanics: The two methods must move together.",
                        "           1. Make Messenger with its constructor, and a field for it in",
                        "              LoginManager.",
                        "           2. Copy push and notifyFriends there.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "999", "99999999999", "decrypt"})
    void anything_but_a_step_gets_the_range(String typed) {
        Run run = kata("steps", typed);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("There is no step " + typed + ". The steps go from 1 to ");
    }
}
