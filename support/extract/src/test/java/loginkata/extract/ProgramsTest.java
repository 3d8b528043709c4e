package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each {@link Script} must behave the same after its cut. */
class ProgramsTest {
    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> eachProgramBehavesAsBefore() throws IOException {
        return Script.all().stream()
                .filter(script -> script.name().matches(System.getProperty("extract.programs", ".*")))
                .map(script -> dynamicTest(script.name(), () -> check(script)));
    }

    private void check(Script script) throws Exception {
        var sample = new Sample(folder.resolve(script.name()), script.files());
        String before = sample.run();

        Outcome outcome = sample.extract(script.request(
                sample,
                script.said("move").get(0),
                script.said("interface").stream().findFirst(),
                !script.said("callers").isEmpty()));
        outcome.apply();

        Report report = outcome.cuts().get(0);
        String result = report + "\n" + sample.text();
        assertThat(sample.run()).as("%s: %s", script.name(), result).isEqualTo(before);
        assertThat(report.left().stream().map(left -> left.member() + ": " + left.reason()))
                .as("%s: %s", script.name(), result)
                .zipSatisfy(
                        script.said("stays"),
                        (left, expected) -> assertThat(left).startsWith(expected));
        script.said("has").forEach(text -> assertThat(result).as(script.name()).contains(text));
        script.said("lacks")
                .forEach(text -> assertThat(result).as(script.name()).doesNotContain(text));
    }
}
