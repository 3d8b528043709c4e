package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Code that leaks, hangs, exits or mocks. Most of these cost a new JVM. */
class UnrulyCodeProof extends WithAChecker {
    @Test
    void static_state_that_leaks_is_named() {
        learner.replace("private List<Offer> offerCache;", "private static List<Offer> offerCache;");

        assertThat(text(check())).contains("Played alone, it passes", "next: LoginManager.offerCache.");
    }

    @Test
    void a_leak_is_found_inside_a_final_field() {
        learner.write("src/main/java/loginkata/shop/Seen.java", """
                package loginkata.shop;
                enum Seen { ONCE; final java.util.Set<String> names = new java.util.HashSet<>(); }""");
        learner.onRotatingAKey(
                "if (!Seen.ONCE.names.add(\"\" + System.identityHashCode(this)) || Seen.ONCE.names.size() > 1) return 0;");

        assertThat(text(check())).contains("next: Seen.ONCE.");
    }

    @Test
    void a_loop_that_prints_without_end_is_stopped_at_its_line() {
        String place = learner.onRotatingAKey("while (true) System.out.println(\"again \\033[2J\".repeat(99));");

        Report report = check();

        assertThat(text(report))
                .containsPattern("In \\S+/\\S+ your code did not finish, and was stopped at " + place)
                .contains("again")
                .doesNotContain("\033")
                .hasSizeLessThan(2000);
        learner.takeAllBack();
        assertThat(check().green()).isTrue();
    }

    @Test
    void an_exit_is_found_at_its_line() {
        String place = learner.onRotatingAKey("System.exit(0);");

        assertThat(brokenBy()).containsPattern("In \\S+/\\S+ your code ended the JVM with System.exit at " + place);
    }

    @Test
    void a_full_heap_names_the_scenario() {
        learner.onRotatingAKey("var all = new ArrayList<long[]>(); while (true) all.add(new long[100_000]);");

        assertThat(brokenBy()).containsPattern("In \\S+/\\S+ your code filled the heap");
    }

    @Test
    void a_failing_initialiser_is_found_at_its_line() {
        learner.replace("int DAY = 24 * 60 * 60;", "int DAY = Integer.parseInt(\"a day\");");

        assertThat(brokenBy()).contains("NumberFormatException", "at LoginManager.java:" + learner.lineOf("a day"));
    }

    @Test
    void what_the_code_prints_or_sets_disturbs_no_verdict() {
        learner.onRotatingAKey("""
                new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out), true).println("{");
                System.setProperty("set", "before");""");
        assertThat(check().green()).isTrue();

        learner.takeAllBack();
        learner.onRotatingAKey("if (System.getProperty(\"set\") != null) return 0;");
        assertThat(check().green()).isTrue();
    }

    @Test
    void own_tests_run_after_the_verdict_and_without_the_net() {
        learner.write(OWN_TEST, """
                package loginkata.shop;
                import static org.junit.jupiter.api.Assertions.*;
                import org.junit.jupiter.api.*;
                class MineTest {
                    @Test void mocks() { assertEquals(0, org.mockito.Mockito.mock(LoginManager.class).sweepIdleSessions()); }
                    @Nested class Inner { @Test void fails() { assertEquals(1, 2); } }
                }""");

        Report verdict = checker.verdict();
        Report report = checker.withTests(verdict);

        assertThat(verdict.tests()).isEqualTo(new OwnTests.Running());
        assertThat(report.green()).isFalse();
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("same");
        assertThat(text(report))
                .contains("1 failed, 1 passed", "Inner.fails failed at MineTest.java:6", "but was: <2>");
    }
}
