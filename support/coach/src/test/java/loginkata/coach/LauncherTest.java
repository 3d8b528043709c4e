package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real launcher in an empty checkout, on a PATH whose java, javac and mvn are stand-ins. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String KATA = "JAVA_HOME= PATH=$PWD/bin 'my kata/kata' ";
    private static final String LONG_AGO = "find 'my kata' -exec touch -t 200001010000 {} +";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void checkOut() throws Exception {
        shell = new Shell(folder).with("LAUNCHER", Path.of("../../kata").toAbsolutePath());
        shell.out("""
                mkdir -p bin 'my kata/support/coach/src/test' 'my kata/refactored/steps'
                touch 'my kata/refactored/steps/1.patch'
                cp "$LAUNCHER" 'my kata' && chmod +x 'my kata/kata'
                for tool in find mkdir rm grep tr cut head; do
                    printf '#!/bin/sh\\nexec %s "$@"\\n' "$(command -v $tool)" > bin/$tool && chmod +x bin/$tool
                done
                """);
        java("17.0.2+8");
        program("javac", "");
        program("mvn", "echo noise; : > support/coach/target/kata.jar");
    }

    @Test
    void it_builds_once_on_stderr_and_passes_the_arguments_on() throws Exception {
        Run first = shell.run(KATA + "save 'two words'");

        assertThat(first.err()).startsWith("Building kata");
        assertThat(first.out())
                .endsWith("[my kata/support/coach/target/kata.jar][save][two words]")
                .doesNotContain("noise");
        assertThat(shell.run(KATA).err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"touch refactored/steps/1.patch", "rm refactored/steps/1.patch", "touch support/coach/src/A.java"
            })
    void it_builds_again_after_a_change(String change) throws Exception {
        shell.out(KATA + "; " + LONG_AGO + "; cd 'my kata' && " + change);

        assertThat(shell.run(KATA).err()).startsWith("Building kata");
    }

    @Test
    void a_changed_test_needs_no_build() throws Exception {
        shell.out(KATA + "; " + LONG_AGO + "; touch 'my kata/support/coach/src/test/ATest.java'");

        assertThat(shell.run(KATA).err()).isEmpty();
    }

    @Test
    void the_jar_of_a_failed_build_is_never_run() throws Exception {
        program("mvn", ": > support/coach/target/kata.jar; echo '[ERROR] No route'; exit 1");
        shell.run(KATA);

        Run second = shell.run(KATA);

        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.err()).contains("No route", "check the network");
        assertThat(second.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_402-b06", "11.0.22+7", "16+36"})
    void an_old_java_gets_one_sentence(String version) throws Exception {
        java(version);

        assertRefused("is too old: install a JDK, version 17 or newer");
    }

    @ParameterizedTest
    @ValueSource(strings = {"25+36-LTS", "26-ea+3"})
    void a_new_java_is_welcome(String version) throws Exception {
        java(version);

        assertThat(shell.out(KATA + "check")).endsWith("[check]");
    }

    @Test
    void each_missing_tool_gets_one_sentence() throws Exception {
        Files.delete(folder.resolve("bin/mvn"));
        assertRefused("install Maven");
        Files.delete(folder.resolve("bin/javac"));
        assertRefused("runtime without a compiler");
        Files.delete(folder.resolve("bin/java"));
        assertRefused("Java was not found");
    }

    @Test
    void a_workspace_needs_its_jar_and_no_maven() throws Exception {
        shell.out("rm bin/mvn; mkdir 'my kata/.kata'");
        assertRefused("kata.jar is missing");

        assertThat(shell.out("touch 'my kata/.kata/kata.jar'; " + KATA)).endsWith("[my kata/.kata/kata.jar]");
    }

    private void assertRefused(String sentence) throws Exception {
        Run run = shell.run(KATA);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(sentence).hasLineCount(1);
    }

    private void java(String version) throws IOException {
        program(
                "java",
                "if [ \"$1\" = -fullversion ]; then echo 'openjdk full version \"" + version
                        + "\"' >&2; else printf '[%s]' \"$@\"; fi");
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + script + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
