package loginkata.net.junit;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.net.Applications;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.net.rules.Ratchet;
import loginkata.net.rules.Verdict;
import loginkata.net.scenario.TextFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Extend this in an application's tests to get one test for each milestone and one for the ratchet. */
public abstract class Boundaries {
    /** A system property for a finished application, in which an unmet milestone is a step back. */
    private static final String ALL_MET = "loginkata.allMilestonesMet";

    static {
        // ArchUnit logs through SLF4J, which otherwise warns that no logger is installed.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
    }

    protected Boundaries() {}

    @TestFactory
    protected Stream<DynamicTest> boundaries_are_respected() throws URISyntaxException {
        Class<?> application = Applications.load(getClass().getClassLoader()).getClass();
        return tests(locationOf(application), locationOf(getClass()), Boolean.getBoolean(ALL_MET));
    }

    static Stream<DynamicTest> tests(Path classes, Path testClasses, boolean allMet) {
        Design design = Design.in(classes);
        return Stream.concat(
                Milestones.evaluate(design).stream().map(verdict -> allMet ? required(verdict) : goal(verdict)),
                Stream.of(required(Ratchet.evaluate(design, recordAbove(testClasses)))));
    }

    private static DynamicTest goal(Verdict verdict) {
        return dynamicTest(nameOf(verdict), () -> assumeTrue(verdict.met(), () -> "Still ahead: " + explain(verdict)));
    }

    private static DynamicTest required(Verdict verdict) {
        return dynamicTest(nameOf(verdict), () -> assertTrue(verdict.met(), () -> explain(verdict)));
    }

    /** Read from the sources, since a build's copy outlives a record that was deleted. */
    private static Optional<String> recordAbove(Path testClasses) {
        return Stream.iterate(testClasses, folder -> folder != null, Path::getParent)
                .filter(folder -> Files.isDirectory(folder.resolve("src/test")))
                .findFirst()
                .map(project -> project.resolve(Ratchet.RECORD))
                .filter(Files::exists)
                .map(TextFile::read);
    }

    private static Path locationOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static String nameOf(Verdict verdict) {
        return verdict.id() + ": " + verdict.title();
    }

    private static String explain(Verdict verdict) {
        return verdict.rule()
                + verdict.violations().stream().map(found -> "\n  " + found).collect(joining());
    }
}
