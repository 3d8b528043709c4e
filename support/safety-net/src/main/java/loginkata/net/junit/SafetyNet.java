package loginkata.net.junit;

import java.util.stream.Stream;
import loginkata.net.Applications;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.platform.Application;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.reporters.QuietReporter;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this in an application's tests to get one approval test for each scenario. */
public abstract class SafetyNet {
    /** Shared, because starting a database takes longer than playing every scenario. */
    private static final Stage STAGE = new Stage();

    protected SafetyNet() {}

    protected Application application() {
        return Applications.load(getClass().getClassLoader());
    }

    @TestFactory
    protected Stream<DynamicTest> behaviour_is_as_approved() {
        ScenarioFolder folder = ScenarioFolder.near(getClass());
        return folder.scenarios().stream()
                .map(scenario -> DynamicTest.dynamicTest(
                        scenario.name(), folder.approvedFile(scenario).toUri(), () -> verify(scenario, folder)));
    }

    private void verify(Scenario scenario, ScenarioFolder folder) {
        String transcript;
        synchronized (STAGE) {
            transcript = STAGE.play(scenario, application());
        }
        Approvals.verify(new TranscriptApprover(folder, scenario, transcript), new Options(new QuietReporter()));
    }
}
