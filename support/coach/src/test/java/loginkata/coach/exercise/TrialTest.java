package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import loginkata.coach.build.Build;
import org.junit.jupiter.api.Test;

class TrialTest {
    private final Variant asItIs = variant("as it is");
    private final Variant caught = variant("caught");
    private final Variant missed = variant("missed");
    private final Variant renamed = variant("renamed");
    private final Variant moved = variant("moved");
    private final Trial trial = new Trial(asItIs, List.of(caught, missed), List.of(renamed, moved));

    @Test
    void it_names_the_faults_that_pass_and_the_harmless_changes_that_fail() {
        assertThat(trial.of(failingOn(caught, moved)))
                .isEqualTo(new Ruling.Scored(List.of(missed), List.of(new Ruling.FalseAlarm(moved, "red"))));
    }

    @Test
    void tests_that_always_fail_catch_nothing() {
        assertThat(trial.of(variant -> Optional.of("red"))).isEqualTo(new Ruling.Failing("red"));
    }

    @Test
    void the_order_of_the_runs_tells_a_test_nothing() {
        List<Variant> faults =
                IntStream.range(0, 30).mapToObj(n -> variant("fault " + n)).toList();
        var many = new Trial(asItIs, faults, List.of(renamed));

        assertThat(orderOf(many)).isNotEqualTo(orderOf(many));
    }

    private static List<Variant> orderOf(Trial trial) {
        List<Variant> order = new ArrayList<>();
        trial.of(variant -> {
            order.add(variant);
            return Optional.empty();
        });
        return order;
    }

    private static Trial.Suite failingOn(Variant... variants) {
        return variant -> List.of(variants).contains(variant) ? Optional.of("red") : Optional.empty();
    }

    private static Variant variant(String title) {
        return new Variant(title, List.of(), () -> new Build(Map.of(), Map.of(), List.of()));
    }
}
