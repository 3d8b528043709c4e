package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.Terminal;
import loginkata.coach.series.Series;
import loginkata.net.Difference;
import loginkata.net.rules.Ratchet;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One checker serves every test, as one serves a whole watch, so each also shows that the one before left no trace. */
class CheckerTest {
    private static final String OWN_TEST = "src/test/java/loginkata/shop/MineTest.java";
    private static final Terminal PIPE = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, false);

    private static Learner learner;
    private static Checker checker;

    @BeforeAll
    static void start(@TempDir Path folder) {
        learner = new Learner(folder.resolve("my workspace"));
        checker = new Checker(learner.workspace());
    }

    @AfterEach
    void takeAllBack() {
        learner.takeAllBack();
    }

    @AfterAll
    static void stop() {
        checker.close();
    }

    @Test
    void an_untouched_workspace_is_green_and_has_all_ahead_of_it() {
        Report report = check();

        assertThat(report.green()).isTrue();
        assertThat(report.done()).isFalse();
        assertThat(report.scenarios())
                .isEqualTo(learner.workspace().scenarios().scenarios().size());
        assertThat(text(report)).contains("Behaviour is the same", "0 of 8", "Next: ", "`now`");
        assertThat(String.join("", lines(report))).matches("[ -~]+");
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("same");
        assertThat(json(report).getAsJsonArray("milestones").get(0)).hasToString("{\"id\":\"decrypt\",\"met\":false}");
    }

    @Test
    void of_many_differences_the_shortest_is_shown_and_the_rest_are_counted() {
        learner.replace("Good morning", "Morning");

        Report report = check();

        List<Difference> differences = report.behaviour().differences();
        assertThat(differences).hasSizeGreaterThan(10).isSortedAccordingTo(Difference.SHORTEST_FIRST);
        assertThat(text(report))
                .contains(
                        "changed in " + differences.size() + " of",
                        differences.get(0).scenario() + " is the shortest")
                .doesNotContain("leak");
        assertThat(lines(report))
                .hasSizeLessThan(24)
                .anyMatch(line -> line.matches(" +- .*Good morning.*"))
                .anyMatch(line -> line.matches(" +\\+ .*Morning.*"));
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("changed");
        assertThat(json(report).getAsJsonArray("changed")).hasSize(differences.size());
    }

    @Test
    void every_scenario_is_played() {
        learner.write("scenarios/zz/last.scenario", "login ada\n");
        List<String> names = learner.workspace().scenarios().scenarios().stream()
                .map(Scenario::name)
                .toList();
        names.forEach(name -> learner.write("scenarios/" + name + ".approved.txt", "something else"));

        Report report = check();

        assertThat(report.behaviour().differences())
                .extracting(Difference::scenario)
                .containsExactlyInAnyOrderElementsOf(names);
        assertThat(text(report)).contains("Transcripts no longer match");
    }

    @Test
    void a_new_scenario_waits_for_approval() {
        learner.write("scenarios/mine/first.scenario", "login ada\n");

        Report report = check();

        assertThat(report.green()).isFalse();
        assertThat(text(report)).contains("1 scenario has no approved transcript", "mine/first", "kata approve");
    }

    @Test
    void a_mistake_in_a_scenario_has_its_file_and_line() {
        learner.write("scenarios/mine/typo.scenario", "login ada\nlogn bob\n");

        assertThat(brokenBy()).contains("typo.scenario:2").doesNotContain("my workspace");
    }

    @Test
    void a_compile_error_has_its_file_and_line() {
        String place = learner.onRotatingAKey("int a = missing;");

        Report report = check();

        assertThat(text(report)).contains("does not compile", place + ": cannot find symbol");
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("broken");
    }

    @Test
    void a_workspace_without_its_entry_class_is_broken() {
        learner.delete("src/main/java/loginkata/shop/ShopApplication.java");

        assertThat(brokenBy()).contains("loginkata.shop.ShopApplication, which is missing");
    }

    @Test
    void a_missing_record_of_callers_is_red() {
        learner.delete(Ratchet.RECORD);

        Report report = check();

        assertThat(report.green()).isFalse();
        assertThat(text(report)).contains("Behaviour is the same", "ratchet is broken", "missing");
        assertThat(learner.file(Ratchet.RECORD)).doesNotExist();
    }

    @Test
    void the_god_class_is_seen_to_shrink() {
        long before = learner.read(Learner.GOD_CLASS).lines().count();
        learner.replace("    /** Greets the user. */\n", "");

        assertThat(text(check())).contains("LoginManager, " + (before - 1) + " lines, down from " + before);
    }

    @Test
    void a_met_milestone_is_named_and_the_last_move_to_it_was_an_interface() {
        Series series = Series.bundled();
        int met = series.position("decrypt").orElseThrow();

        series.treeAt(met - 1).mainJava().forEach(learner::write);
        assertThat(text(checker.verdict())).contains("0 of 8", "Next: Extract Interface");

        series.treeAt(met).mainJava().forEach(learner::write);
        assertThat(text(checker.verdict())).contains("## .. ..", "1 of 8, next: validate", "Met decrypt");
    }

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

    @Test
    void own_tests_that_do_not_compile_are_red() {
        learner.write(OWN_TEST, "class MineTest { Gone gone; }");

        Report report = check();

        assertThat(report.green()).isFalse();
        assertThat(text(report)).contains("Your tests do not compile", OWN_TEST + ":1");
    }

    private static Report check() {
        return checker.withTests(checker.verdict());
    }

    private static String brokenBy() {
        Report report = check();
        assertThat(report.green()).isFalse();
        assertThat(json(report).get("behaviour").getAsString()).isEqualTo("broken");
        assertThat(text(report)).contains(json(report).get("cause").getAsString());
        return text(report);
    }

    private static List<String> lines(Report report) {
        return new ReportText(PIPE).lines(report);
    }

    /** As one line, wherever it was wrapped. */
    private static String text(Report report) {
        return String.join(" ", lines(report)).replaceAll(" +", " ");
    }

    private static JsonObject json(Report report) {
        return JsonParser.parseString(ReportJson.of(report)).getAsJsonObject();
    }
}
