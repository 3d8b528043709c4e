package loginkata.coach.exercise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;

/** The learner's scenarios on our variants. It remembers what each found, so a save plays only the new ones. */
final class ScenarioSuite {
    private final Variant asItIs;
    private final Map<Variant, Application> applications = new HashMap<>();
    private final Map<Scenario, String> transcripts = new HashMap<>();
    private final Map<Scenario, Map<Variant, Optional<String>>> failures = new HashMap<>();

    ScenarioSuite(Variant asItIs) {
        this.asItIs = asItIs;
    }

    Trial.Suite of(List<Scenario> scenarios, Stage stage) {
        transcripts.keySet().retainAll(scenarios);
        failures.keySet().retainAll(scenarios);
        return variant -> scenarios.stream()
                .map(scenario -> failures.computeIfAbsent(scenario, unplayed -> new HashMap<>())
                        .computeIfAbsent(variant, unplayed -> failure(scenario, variant, stage)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<String> failure(Scenario scenario, Variant variant, Stage stage) {
        String expected = transcripts.computeIfAbsent(scenario, unplayed -> stage.play(scenario, load(asItIs)));
        return Difference.between(scenario.name(), expected, stage.play(scenario, load(variant)))
                .map(difference -> scenario.name() + " has another transcript.");
    }

    private Application load(Variant variant) {
        return applications.computeIfAbsent(
                variant, unloaded -> Applications.load(variant.build().loader()));
    }
}
