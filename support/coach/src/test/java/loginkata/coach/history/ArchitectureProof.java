package loginkata.coach.history;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.coach.Shell;
import loginkata.coach.series.Content;
import loginkata.coach.series.Diff;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Each rule of the finished design's ArchitectureTest can fail. A violation lies in a folder named after its rule. */
class ArchitectureProof {
    private static final String RULES = "src/test/java/loginkata/shop/ArchitectureTest.java";
    private static final Map<String, String> VIOLATIONS = Content.read("refactored/violations");
    private static final SourceTree FINISHED = finishedWithNoOtherTest();

    private static UnitTests tests;

    @BeforeAll
    static void start(@TempDir Path folder) {
        tests = new UnitTests(folder);
    }

    static Stream<String> violations() {
        return VIOLATIONS.keySet().stream();
    }

    @Test
    void the_finished_design_keeps_every_rule() throws IOException {
        TestExecutionSummary result = tests.run(FINISHED);

        assertThat(result.getFailures()).isEmpty();
        assertThat(result.getTestsSucceededCount()).isGreaterThanOrEqualTo(rules().count());
    }

    @Test
    void each_rule_has_at_least_two_violations() {
        assertThat(violations().collect(groupingBy(ArchitectureProof::ruleOf, counting())))
                .containsOnlyKeys(rules().toList())
                .allSatisfy((rule, count) -> assertThat(count).as(rule).isGreaterThanOrEqualTo(2));
    }

    @ParameterizedTest
    @MethodSource("violations")
    void a_violation_fails_its_rule(String violation) throws IOException {
        TestExecutionSummary result = tests.run(new Diff(VIOLATIONS.get(violation)).applyTo(FINISHED, violation));

        assertThat(result.getFailures()).as(violation).anySatisfy(failure -> {
            assertThat(failure.getTestIdentifier().getUniqueId()).contains(ruleOf(violation));
            assertThat(failure.getException()).hasMessageContaining("Architecture Violation");
        });
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void in_a_workspace_at_refactored_sql_in_the_greeting_turns_the_verdict_red(@TempDir Path folder) throws Exception {
        String rule = "only_the_owners_of_tables_run_sql_and_read_rows";
        Files.writeString(folder.resolve("sql.patch"), VIOLATIONS.get(rule + "/sql-in-the-greeting.patch"));
        new Shell(folder).out("\"$JAVA_HOME/bin/java\" -jar \"$JAR\" start workspace");
        var workspace = new Shell(folder.resolve("workspace"));
        workspace.out("./kata goto refactored && ./kata check && git apply ../sql.patch");

        Run check = workspace.run("./kata check");

        assertThat(check.exitCode()).isOne();
        assertThat(check.out()).contains("ArchitectureTest", "Greeting");
    }

    /** The imports are a second opinion, beside ArchUnit's reading of the class files. */
    @Test
    void a_package_is_allowed_only_what_it_imports_today() {
        assertThat(found(
                        "whereLayer\\(\"(\\w+)\"\\)\\.mayOnlyAccessLayers\\(([^)]*)\\)",
                        FINISHED.files().get(RULES)))
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(found("\\w+", rule.group(2)).map(MatchResult::group))
                        .as(rule.group(1))
                        .containsExactlyInAnyOrderElementsOf(
                                importsOf(rule.group(1)).toList()));
    }

    private static Stream<String> importsOf(String layer) {
        return FINISHED.mainJava().entrySet().stream()
                .filter(file -> Path.of(file.getKey()).getParent().endsWith(layer))
                .flatMap(file -> found("import loginkata\\.(?:shop\\.)?([a-z]+)\\.", file.getValue()))
                .map(used -> used.group(1))
                .distinct();
    }

    private static Stream<String> rules() {
        return found("void (\\w+)\\(", FINISHED.files().get(RULES)).map(method -> method.group(1));
    }

    private static String ruleOf(String violation) {
        return violation.substring(0, violation.indexOf('/'));
    }

    private static Stream<MatchResult> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results();
    }

    private static SourceTree finishedWithNoOtherTest() {
        Series series = Series.bundled();
        var files = new TreeMap<>(series.treeAt(series.last()).files());
        files.keySet().removeIf(path -> path.startsWith("src/test/java/") && !path.equals(RULES));
        return new SourceTree(files);
    }
}
