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

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "999", "99999999999", "decrypt"})
    void anything_but_a_step_gets_the_range(String typed) {
        Run run = kata("steps", typed);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).startsWith("There is no step " + typed + ". The steps go from 1 to ");
    }
}
