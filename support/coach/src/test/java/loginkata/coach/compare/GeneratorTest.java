package loginkata.coach.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import loginkata.coach.build.Javac;
import loginkata.coach.strength.Coverage;
import loginkata.coach.workspace.Ref;
import loginkata.net.Stage;
import loginkata.net.compare.RandomScenario;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void random_scenarios_alone_take_every_branch_of_the_legacy_code() {
        List<Scenario> scenarios =
                LongStream.rangeClosed(1, 300).mapToObj(RandomScenario::of).toList();

        try (var stage = new Stage()) {
            Coverage coverage = Coverage.of(new Javac(), Ref.resolve("legacy"), stage, scenarios);

            assertThat(coverage.gaps()).isEmpty();
            assertThat(coverage.covered()).isEqualTo(273);
        }
    }
}
