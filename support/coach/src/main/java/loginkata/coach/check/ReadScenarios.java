package loginkata.coach.check;

import java.io.Serializable;
import java.nio.file.Path;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.scenario.ScenarioException;

/** Gets the worker ready for {@link PlayScenarios} while the coach compiles. */
record ReadScenarios(String folder) implements Job<ReadScenarios.Result> {
    /** The mistake is empty if every file could be read. */
    record Result(int scenarios, String mistake) implements Serializable {}

    @Override
    public Result run(Host host) {
        Script script = Script.of(host);
        try {
            script.read(Path.of(folder));
            return new Result(script.scenes().size(), "");
        } catch (ScenarioException e) {
            return new Result(0, String.valueOf(e.getMessage()));
        }
    }
}
