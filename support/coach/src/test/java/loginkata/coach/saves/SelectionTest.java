package loginkata.coach.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    private static final List<Scenario> SCENARIOS = Stream.of("lockout/third", "lockouts/third-again", "keys/old")
            .map(name -> Scenario.parse(name, name, "sweep"))
            .toList();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lockout/third",
                "third",
                "lockout",
                "scenarios/lockout/",
                "./scenarios/lockout/third.scenario",
                "C:\\kata\\scenarios\\lockout\\third.approved.txt"
            })
    void a_scenario_goes_by_its_name_topic_or_file(String word) {
        assertThat(Selection.of(List.of(word), SCENARIOS, List.of()).names()).containsExactly("lockout/third");
    }

    @Test
    void a_slip_selects_nothing_and_names_the_nearest() {
        assertThatThrownBy(() -> Selection.of(List.of("lockout", "keys/odl"), SCENARIOS, List.of()))
                .hasMessageContaining("The nearest is keys/old.");
    }
}
