package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import loginkata.coach.build.Javac;
import loginkata.net.Stage;
import loginkata.net.compare.RandomScenario;
import org.junit.jupiter.api.Test;

/** How many traps {@code kata compare} finds with no written scenario to help it. */
class RandomTrapsProof {
    @Test
    void random_scenarios_find_nearly_every_trap() {
        var traps = new Traps(new Javac());
        try (var stage = new Stage()) {
            List<Trap> missed = traps.all();
            for (int runs : List.of(100, 1000)) {
                missed = traps.missedBy(
                        stage,
                        LongStream.rangeClosed(1, runs)
                                .mapToObj(RandomScenario::of)
                                .toList());
                System.out.printf(
                        "%d random scenarios find %d of %d traps, and miss %s%n",
                        runs, traps.all().size() - missed.size(), traps.all().size(), missed);
            }
            assertThat(missed).hasSizeLessThanOrEqualTo(traps.all().size() / 10);
        }
    }
}
