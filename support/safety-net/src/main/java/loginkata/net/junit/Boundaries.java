package loginkata.net.junit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.net.Applications;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.net.rules.Ratchet;
import loginkata.net.rules.Verdict;
import loginkata.net.scenario.ScenarioFolder;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** One test for each milestone, which is skipped while it is still ahead, and one for the ratchet, which can fail. */
public abstract class Boundaries {
    static {
        // ArchUnit logs through SLF4J, which otherwise warns that no logger is installed.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    protected Boundaries() {}

    @TestFactory
    protected Stream<DynamicTest> boundaries_are_respected() throws URISyntaxException {
        Class<?> application = Applications.load(getClass().getClassLoader()).getClass();
        Design design = Design.in(Path.of(
                application.getProtectionDomain().getCodeSource().getLocation().toURI()));
        return tests(design, ScenarioFolder.near(getClass()));
    }

    static Stream<DynamicTest> tests(Design design, ScenarioFolder folder) {
        Stream<DynamicTest> milestones = Milestones.evaluate(design).stream()
                .map(verdict -> dynamicTest(
                        nameOf(verdict), () -> assumeTrue(verdict.met(), () -> "Still ahead: " + explain(verdict))));
        Verdict ratchet = Ratchet.of(folder).evaluate(design);
        return Stream.concat(
                milestones,
                Stream.of(dynamicTest(nameOf(ratchet), () -> assertTrue(ratchet.met(), () -> explain(ratchet)))));
    }

    private static String nameOf(Verdict verdict) {
        return verdict.id() + ": " + verdict.title();
    }

    private static String explain(Verdict verdict) {
        return verdict.rule()
                + verdict.violations().stream().map(found -> "\n  " + found).collect(Collectors.joining());
    }
}
