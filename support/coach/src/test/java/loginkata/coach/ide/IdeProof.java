package loginkata.coach.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.Launcher;

/** Eclipse's and VS Code's Java engine imports a workspace cleanly, and agrees with {@code kata check}. */
@DisabledOnOs(OS.WINDOWS)
class IdeProof {
    private static final String GOD_CLASS = "src/main/java/loginkata/shop/LoginManager.java";
    private static final String RUNNER = "src/test/java/loginkata/coach/ide/RunAllTests.java";

    @TempDir
    Path folder;

    private Shell workspace;

    record Verdict(String behaviour, int scenarios, List<String> changed) {}

    record Results(Run run) {
        List<String> named(String status) {
            return run.out()
                    .lines()
                    .filter(line -> line.startsWith(status + " "))
                    .map(line -> line.substring(status.length() + 1))
                    .toList();
        }
    }

    @BeforeEach
    void start() throws Exception {
        var shell = new Shell(folder.toRealPath());
        assumeTrue(
                System.getenv("CI") != null || shell.run("command -v jdtls").exitCode() == 0,
                "This proof needs the Eclipse JDT language server, as jdtls on the PATH.");
        shell.out("\"$JAVA_HOME/bin/java\" -jar \"$JAR\" start 'my kata'");
        workspace = new Shell(shell.folder().resolve("my kata"));
        // This fetches the libraries, and leaves no class file that the IDE has not made.
        workspace.out("mvn --batch-mode --quiet test-compile && rm -r target");
    }

    @Test
    void a_new_workspace_is_clean_and_a_slip_is_red_in_the_same_places() throws Exception {
        try (var ide = new Ide(workspace.folder(), folder.resolve("ide"))) {
            ide.importProject();
            assertGreen(ide);

            edit(GOD_CLASS, "MAX_ATTEMPTS = 3;", "MAX_ATTEMPTS = 4;");
            assertThat(ide.build()).isTrue();
            assertThat(runTests(ide).named("FAILED"))
                    .filteredOn(test -> test.matches("[a-z]+/.+"))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(check(1).changed());

            assertThatAPlantedErrorIsTheOnlyProblem(ide);
        }
    }

    @Test
    void the_finished_design_is_clean_and_a_crossed_line_is_red() throws Exception {
        workspace.out("./kata goto refactored");
        try (var ide = new Ide(workspace.folder(), folder.resolve("ide"))) {
            ide.importProject();
            assertGreen(ide);

            edit(
                    GOD_CLASS,
                    "    private final KeyRing keys;",
                    "    static int logins;\n    private final KeyRing keys;");
            assertThat(ide.build()).isTrue();
            assertThat(runTests(ide).named("FAILED")).containsExactly("there_is_no_mutable_static_state()");
            Run check = workspace.run("./kata check");
            assertThat(check.exitCode()).isOne();
            assertThat(check.out()).contains("there_is_no_mutable_static_state");

            assertThatAPlantedErrorIsTheOnlyProblem(ide);
        }
    }

    private void assertGreen(Ide ide) throws Exception {
        assertThat(ide.build()).isTrue();
        Results results = runTests(ide);

        assertThat(results.named("FAILED")).as(results.run().err()).isEmpty();
        assertThat(results.named("SUCCESSFUL")).hasSizeGreaterThanOrEqualTo(check(0).scenarios());
        assertThat(workspace.out("git status --porcelain")).isEmpty();
    }

    private void assertThatAPlantedErrorIsTheOnlyProblem(Ide ide) throws Exception {
        edit(GOD_CLASS, "\n}\n", "\n    int four = \"four\";\n}\n");
        assertThat(ide.build()).isFalse();
        assertThat(ide.markers()).singleElement().satisfies(marker -> {
            assertThat(marker.message()).contains("cannot convert from String to int");
            assertThat(workspace.run("./kata check").out()).contains(marker.place());
        });
    }

    private Verdict check(int exitCode) throws Exception {
        Run run = workspace.run("./kata check --json");
        assertThat(run.exitCode()).as(run.out() + run.err()).isEqualTo(exitCode);
        return new Gson().fromJson(run.out(), Verdict.class);
    }

    /** An IDE adds JUnit's launcher to the project's class path, and nothing else. */
    private Results runTests(Ide ide) throws Exception {
        var classPath = new ArrayList<>(ide.testClassPath());
        classPath.add(Path.of(Launcher.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString());
        return new Results(workspace
                .with("CLASSPATH", String.join(File.pathSeparator, classPath))
                .with("RUNNER", Path.of(RUNNER).toAbsolutePath())
                .run("\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 \"$RUNNER\""));
    }

    private void edit(String path, String old, String replacement) throws Exception {
        Path file = workspace.folder().resolve(path);
        assertThat(Files.readString(file)).containsOnlyOnce(old);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }
}
