package loginkata.net.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import loginkata.net.Toy;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Toy NOISY_FOR_GUS = new Toy((platform, request) -> {
        if (request.equals("logout gus/laptop")) {
            platform.audit().write("BYE");
        }
    });

    @Test
    void applications_that_behave_alike_play_every_scenario() {
        List<String> played = new ArrayList<>();
        var comparison = new Comparison(Scenario::text, scenario -> {
            played.add(scenario.name());
            return scenario.text();
        });

        assertThat(comparison.search(7, 3)).isEmpty();
        assertThat(played).containsExactly("random/7", "random/8", "random/9");
    }

    @Test
    void a_difference_is_shrunk_and_its_seed_finds_it_again_at_once() {
        Counterexample found = against(NOISY_FOR_GUS).search(1, 5000).orElseThrow();

        assertThat(found.scenario().text()).isEqualTo("logout gus on laptop\n");
        assertThat(found.first()).isEqualTo(Toy.IDLE.play("logout gus on laptop"));
        assertThat(found.second()).contains("BYE");
        assertThat(against(NOISY_FOR_GUS).search(found.seed(), 1)).contains(found);
    }

    @Test
    void a_difference_that_does_not_come_twice_is_shown_whole() {
        var first = new AtomicBoolean(true);
        var once = new Toy((platform, request) -> {
            if (first.getAndSet(false)) {
                platform.audit().write("WARMING UP");
            }
        });

        Counterexample found = against(once).search(1, 1).orElseThrow();

        assertThat(found.scenario()).isEqualTo(RandomScenario.of(1));
        assertThat(found.second()).contains("WARMING UP");
    }

    @Test
    void a_comparison_never_passes_empty() {
        assertThatThrownBy(() -> against(Toy.IDLE).search(1, 0)).hasMessageContaining("would check nothing");
    }

    private static Comparison against(Toy other) {
        return new Comparison(Toy.STAGE, Toy.IDLE, other);
    }
}
