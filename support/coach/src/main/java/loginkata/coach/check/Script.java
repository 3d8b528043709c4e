package loginkata.coach.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import loginkata.coach.worker.Host;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;

/** What the worker holds between jobs: a stage with its database, and the scenarios as last read. */
final class Script {
    record Scene(Scenario scenario, Optional<String> approved) {
        Optional<Difference> differenceTo(String transcript) {
            return Difference.between(scenario.name(), approved.orElse(""), transcript);
        }
    }

    private final Stage stage = new Stage();
    private List<Scene> scenes = List.of();

    private Script() {}

    static Script of(Host host) {
        return host.keep(Script.class, Script::new);
    }

    void read(Path root) {
        var folder = new ScenarioFolder(root);
        scenes = folder.scenarios().stream()
                .map(scenario -> new Scene(scenario, folder.approved(scenario)))
                .toList();
    }

    Stage stage() {
        return stage;
    }

    /** In the order in which JUnit plays them, and never empty. */
    List<Scene> scenes() {
        if (scenes.isEmpty()) {
            throw new IllegalStateException("No scenario has been read.");
        }
        return scenes;
    }
}
