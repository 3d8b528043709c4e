package loginkata.coach.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.coach.build.Javac;
import loginkata.coach.play.Version;
import loginkata.coach.series.Series;
import loginkata.net.Applications;
import loginkata.net.Stage;
import loginkata.net.compare.Comparison;
import loginkata.platform.Application;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ComparisonProof {
    @AutoClose
    private final Stage stage = new Stage();

    private final Javac javac = new Javac();
    private final Application legacy = Version.of("legacy", javac).load();

    @Test
    void legacy_and_refactored_agree_on_ten_thousand_scenarios() {
        var comparison =
                new Comparison(stage, legacy, Version.of("refactored", javac).load());

        assertThat(comparison.search(1_000_000, 10_000)).isEmpty();
    }

    @TestFactory
    Stream<DynamicTest> every_step_agrees_with_legacy() {
        Series series = Series.bundled();
        assertThat(series.steps()).isNotEmpty();
        Map<String, String> legacyTranscripts = new HashMap<>();
        return series.steps().stream()
                .map(step -> dynamicTest("step " + step.number(), () -> {
                    Application stepped = Applications.load(
                            javac.compile(series.treeAt(step.number())).loader());
                    var comparison = new Comparison(
                            scenario -> legacyTranscripts.computeIfAbsent(
                                    scenario.text(), text -> stage.play(scenario, legacy)),
                            scenario -> stage.play(scenario, stepped));

                    assertThat(comparison.search(1, 200)).isEmpty();
                }));
    }
}
