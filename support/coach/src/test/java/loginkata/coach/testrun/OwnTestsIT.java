package loginkata.coach.testrun;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged coach on a laptop without Maven. */
@DisabledOnOs(OS.WINDOWS)
class OwnTestsIT {
    @TempDir
    Path folder;

    @Test
    void tests_use_the_libraries_as_their_docs_do_and_a_failing_approval_shows_its_difference() throws Exception {
        Desk desk = Desk.in(folder)
                .write(Desk.TESTS + "MineTest.text.approved.txt", "same\nold\n")
                .testClass("MineTest", """
                        class MineTest {
                            @Test void text() { Approvals.verify("same\\nnew"); }
                            @Test void classes() {
                                assertTrue(new com.tngtech.archunit.core.importer.ClassFileImporter()
                                        .importPackages("loginkata.shop").contain(LoginManager.class));
                                assertThrows(ClassNotFoundException.class, () -> Class.forName("com.google.gson.Gson"));
                            }
                        }""");

        Run run = desk.checkWithoutMaven();

        assertThat(run.out())
                .contains("1 failed, 1 passed", "MineTest.java:3", "  - old\n  + new\n", "`./kata approve` accepts it");
        assertThat(run.exitCode()).isOne();
        assertThat(folder.resolve(".kata/tests")).isDirectoryNotContaining("glob:**-run-*");
    }

    @Test
    void an_added_dependency_says_that_it_needs_maven() throws Exception {
        Run run = Desk.in(folder).gson("test").checkWithoutMaven();

        assertThat(run.err()).contains("pom.xml has changed", "install Maven");
        assertThat(run.exitCode()).isEqualTo(2);
    }
}
