package loginkata.net.junit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.race.Pair;
import loginkata.net.race.Races;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.platform.Application;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Extend this in an application's tests to get one approval test for each scenario, and one test of the races. With
 * {@code -Dscenario=NAME}, only that scenario or topic is played.
 */
public abstract class SafetyNet {
    /** Shared, because starting a database takes longer than playing every scenario. */
    private static final Stage STAGE = new Stage();

    /** Mutation testing asks for the tests thousands of times in one JVM. */
    private static final Map<ScenarioFolder, List<Scenario>> PARSED = new ConcurrentHashMap<>();

    /** Even ApprovalTests' QuietReporter prints a line for each failure. */
    private static final Options NO_DIFF_TOOL = new Options((received, approved) -> true);

    protected SafetyNet() {}

    protected Application application() {
        return Applications.load(getClass().getClassLoader());
    }

    @TestFactory
    protected Stream<DynamicTest> behaviour_is_as_approved() {
        return tests(ScenarioFolder.near(getClass()), this::application, Choice.fromSystemProperty());
    }

    @Test
    @Tag("races")
    protected void two_requests_at_once_do_not_race() {
        assumeTrue(Choice.fromSystemProperty().isAll(), "One scenario was chosen.");
        List<Scenario> scenarios = PARSED.computeIfAbsent(ScenarioFolder.near(getClass()), ScenarioFolder::scenarios);
        Application application = choosesItsApplication()
                ? application()
                : Races.probed(getClass().getClassLoader());
        Races.Result result = race(application, Pair.chosenAnd(scenarios));
        if (!result.races().isEmpty()) {
            throw TranscriptApprover.withoutTrace(new AssertionError("Two requests at once race, in "
                    + result.races().size() + " of " + result.pairs() + " pairs:\n"
                    + result.mostTelling().story()));
        }
    }

    /** Plays one scenario, such as {@code lockout/third-failure}, or one topic. Call it from a test that you debug. */
    protected final void verifyScenario(String name) {
        ScenarioFolder folder = ScenarioFolder.near(getClass());
        for (Scenario scenario : new Choice(name).among(folder.scenarios())) {
            var approver = new TranscriptApprover(folder, scenario, play(scenario, application()));
            Approvals.verify(approver, NO_DIFF_TOOL);
        }
    }

    static Stream<DynamicTest> tests(ScenarioFolder folder, Supplier<Application> application, Choice choice) {
        Queue<Difference> differences = new ConcurrentLinkedQueue<>();
        Stream<DynamicTest> scenarios = choice.among(PARSED.computeIfAbsent(folder, ScenarioFolder::scenarios)).stream()
                .map(scenario -> dynamicTest(
                        scenario.name(), folder.approvedFile(scenario).toUri(), () -> {
                            var approver = new TranscriptApprover(folder, scenario, play(scenario, application.get()));
                            approver.difference().ifPresent(differences::add);
                            Approvals.verify(approver, NO_DIFF_TOOL);
                        }));
        // Streams are lazy, so this test exists only if one before it has failed. The tilde sorts it last in Maven.
        Stream<DynamicTest> summary = Stream.of(differences)
                .filter(found -> !found.isEmpty())
                .map(found -> dynamicTest("~ shortest difference", () -> {
                    throw TranscriptApprover.summaryOf(found);
                }));
        return Stream.concat(scenarios, summary);
    }

    /** Such an application cannot be loaded again with probes, so it is held at the platform alone. */
    private boolean choosesItsApplication() {
        return Stream.<Class<?>>iterate(getClass(), type -> type != SafetyNet.class, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals("application"));
    }

    private static synchronized Races.Result race(Application application, List<Pair> pairs) {
        return Races.run(STAGE, application, pairs, pair -> {});
    }

    private static synchronized String play(Scenario scenario, Application application) {
        return STAGE.play(scenario, application);
    }
}
