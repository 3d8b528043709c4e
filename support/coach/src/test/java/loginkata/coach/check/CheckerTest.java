package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loginkata.coach.series.Series;
import loginkata.net.Difference;
import loginkata.net.rules.Ratchet;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;

class CheckerTest extends WithAChecker {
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
    void own_tests_that_do_not_compile_are_red() {
        learner.write(OWN_TEST, "class MineTest { Gone gone; }");

        Report report = check();

        assertThat(report.green()).isFalse();
        assertThat(text(report)).contains("Your tests do not compile", OWN_TEST + ":1");
    }
}
