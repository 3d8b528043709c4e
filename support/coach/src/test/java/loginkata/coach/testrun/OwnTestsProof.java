package loginkata.coach.testrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static loginkata.coach.testrun.Desk.GOD_CLASS;
import static loginkata.coach.testrun.Desk.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import loginkata.coach.Shell;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What docs/own-tests.md promises beyond a single verdict. */
@DisabledOnOs(OS.WINDOWS)
class OwnTestsProof {
    @TempDir
    Path folder;

    @Test
    void maven_is_asked_once_for_each_change_of_the_pom() throws Exception {
        Desk desk = Desk.in(folder).gson("compile").onStart("new com.google.gson.Gson();");
        assertThat(desk.check().exitCode()).isZero();

        Run again = desk.checkWithoutMaven();
        assertThat(again.exitCode()).as(again.out() + again.err()).isZero();

        desk.replace("pom.xml", "<scope>compile", "<scope>test");
        assertThat(desk.checkWithoutMaven().err()).contains("pom.xml has changed");
    }

    @Test
    void one_scenario_runs_by_its_name_and_meets_the_latest_edit() throws Exception {
        Desk desk = Desk.in(folder)
                .replace(
                        TESTS + "SafetyNetTest.java",
                        "{}",
                        "{ @org.junit.jupiter.api.Test void one() { verifyScenario(\"lockout/third-failure\"); } }");

        assertThat(desk.shell().out("mvn -B test -Dtest=SafetyNetTest -Dscenario=lockout/third-failure"))
                .contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 1");

        desk.replace(GOD_CLASS, "MAX_ATTEMPTS = 3", "MAX_ATTEMPTS = 4");
        assertThat(desk.shell().run("mvn -B test '-Dtest=SafetyNetTest#one'").out())
                .contains(
                        "Nothing to compile", "Tests run: 1, Failures: 1", "lockout/third-failure is not as approved");
    }

    /** The switch against downloads stays on, so a broken guard fails this test and connects to nothing. */
    @Test
    void the_scripts_are_in_place_before_approvaltests_would_download_them() throws Exception {
        Desk desk =
                Desk.in(folder).write(TESTS + "MineTest.mine.approved.txt", "1").test("""
                org.approvaltests.SafetyCheckBeforeVerify.add((approver, options) -> {
                    assertTrue(Files.exists(Path.of(".approval_tests_temp/approve_all.py")));
                    assertTrue(Files.exists(Path.of(".approval_tests_temp/remove_abandoned_files.py")));
                });
                Approvals.verify(1);""");

        assertThat(desk.shell().out("mvn -B test")).contains("Tests run: 1, Failures: 0");
    }

    @Test
    void under_watch_no_run_remembers_another_and_files_that_tests_write_make_no_loop() throws Exception {
        Desk desk =
                Desk.in(folder).write(TESTS + "MineTest.mine.approved.txt", "1").test("""
                Approvals.verify(1);
                java.sql.DriverManager.getConnection("jdbc:h2:mem:mine").createStatement().execute("CREATE TABLE t()");
                Files.writeString(Path.of("src/test/resources/when.txt"), "" + System.nanoTime());""");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process watch = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-jar", "" + Shell.JAR, "watch", "--json")
                .directory(folder.toFile())
                .start();
        try (BufferedReader verdicts = watch.inputReader(UTF_8)) {
            assertThat(nextTestResult(verdicts)).contains("\"tests\":{\"state\":\"passed\"");

            desk.write(TESTS + "MineTest.mine.approved.txt", "2");
            assertThat(nextTestResult(verdicts)).contains("\"tests\":{\"state\":\"failed\"");

            desk.write(TESTS + "MineTest.mine.approved.txt", "1");
            assertThat(nextTestResult(verdicts)).contains("\"tests\":{\"state\":\"passed\"");
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    /** A loop would go on printing verdicts whose tests never finish. */
    private static String nextTestResult(BufferedReader verdicts) throws IOException {
        for (int lines = 0; lines < 5; lines++) {
            String line = verdicts.readLine();
            if (!line.contains("\"tests\":{\"state\":\"running\"")) {
                return line;
            }
        }
        throw new AssertionError("The watch starts check after check.");
    }
}
