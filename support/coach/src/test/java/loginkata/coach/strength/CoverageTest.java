package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Series;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final Javac JAVAC = new Javac();

    @AutoClose
    private static final Stage STAGE = new Stage();

    @Test
    void the_written_scenarios_take_every_branch_of_the_legacy_code() {
        Coverage coverage = ofLegacy(ScenarioFolder.near(getClass()).scenarios());

        System.out.printf(
                "legacy: the written scenarios take %d of %d branches%n", coverage.covered(), coverage.total());
        assertThat(coverage.gaps()).isEmpty();
        assertThat(coverage.percent()).isEqualTo(100);
    }

    @Test
    void a_gap_names_its_line() {
        Coverage coverage = ofLegacy(List.of(Scenario.parse("test", "test", "sweep")));

        assertThat(coverage.covered()).isEqualTo(3);
        assertThat(coverage.gaps())
                .map(Coverage.Fork::toString)
                .contains("IdleSweeper.java:11 takes 1 of 2 branches: if (swept > 0) {");
    }

    private static Coverage ofLegacy(List<Scenario> scenarios) {
        return Coverage.of(JAVAC, Series.bundled().treeAt(0), STAGE, scenarios);
    }
}
