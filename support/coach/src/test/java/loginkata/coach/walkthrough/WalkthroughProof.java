package loginkata.coach.walkthrough;

import static loginkata.coach.series.Run.kata;
import static loginkata.coach.walkthrough.Browser.END;
import static loginkata.coach.walkthrough.Browser.ENTER;
import static loginkata.coach.walkthrough.Browser.ESCAPE;
import static loginkata.coach.walkthrough.Browser.HOME;
import static loginkata.coach.walkthrough.Browser.LEFT;
import static loginkata.coach.walkthrough.Browser.RIGHT;
import static loginkata.coach.walkthrough.Browser.TAB;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.mikado.Graph;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.coach.series.Step;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page of the real series, opened from a file in Chromium. */
class WalkthroughProof {
    private static final Series SERIES = Series.bundled();
    private static final Plan PLAN = Plan.bundled();

    // DejaVu Sans is the wide font that Linux falls back to when it has no Arial.
    private static final String LABELS_WIDER_THAN_THEIR_BOX = """
            [...document.querySelectorAll('.node text')].filter(label => {
                label.style.fontFamily = 'DejaVu Sans';
                const ink = label.getBBox();
                return ink.x + ink.width > label.parentNode.querySelector('.frame').getBBox().width;
            }).map(label => label.textContent).join()""";

    private static Browser browser;
    private static String page;

    @BeforeAll
    static void write_the_page(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("our steps.html");
        Run run = kata("walkthrough", "--out", file);
        assertThat(run.exitCode()).as(run.err()).isZero();
        page = file.toUri().toString();
        browser = new Browser();
    }

    @BeforeEach
    void use_a_projector() {
        browser.screen(1280, 720);
        browser.preferColours("light");
    }

    @AfterEach
    void no_script_failed_and_nothing_was_fetched() {
        assertThat(browser.complaints()).isEmpty();
        assertThat(number("performance.getEntriesByType('resource').length")).isZero();
    }

    @AfterAll
    static void close_the_browser() {
        browser.close();
    }

    @ParameterizedTest
    @CsvSource({"1280,720", "1920,1080"})
    void the_right_arrow_leads_through_every_step_and_attempt(int width, int height) {
        browser.screen(width, height);
        browser.open(page);
        for (Step step : SERIES.steps()) {
            for (Attempt attempt : PLAN.attemptsAfter(step.number() - 1)) {
                browser.press(RIGHT);
                assertShows("attempt-" + attempt.name(), attempt.patch().subject());
            }
            browser.press(RIGHT);
            assertShows("step-" + step.number(), step.subject());
        }
    }

    @Test
    void the_keys_stop_at_both_ends() {
        browser.open(page + "#no-such-step");

        browser.press(END, RIGHT);
        assertThat(text("location.hash")).isEqualTo("#step-" + SERIES.last());
        browser.press(HOME, LEFT);
        assertThat(text("location.hash")).isEqualTo("#step-0");
    }

    @Test
    void a_link_opens_its_step_with_the_milestones_met_so_far() {
        List<String> milestones = SERIES.milestones();
        Step step = SERIES.step(SERIES.position(milestones.get(1)).orElseThrow());

        browser.open(page + "#step-" + step.number());

        assertShows("step-" + step.number(), step.subject());
        assertThat(browser.texts("#reason").get(0))
                .contains(step.reasons().get(0).text().replace("`", ""));
        assertThat(browser.texts(".milestone.met")).isEqualTo(milestones.subList(0, 2));
    }

    @Test
    void the_start_leads_to_the_one_change_of_behaviour_which_comes_first_in_its_step() {
        browser.open(page);
        browser.evaluate("document.querySelector('#reason a').click()");

        assertShows("step-60", SERIES.step(60).subject());
        assertThat(browser.texts("#reason p").get(0)).startsWith("The one deliberate change of behaviour");
        assertThat(number("document.querySelectorAll('.ticks .changes').length"))
                .isOne();
    }

    @Test
    void the_small_moves_of_a_large_step_are_a_list() {
        browser.open(page + "#step-21");

        assertThat(browser.texts("#reason summary")).containsExactly("Mechanics 4 small moves");
        assertThat(browser.texts("#reason li")).hasSize(4).contains("Copy push and notifyFriends there.");
    }

    @Test
    void the_graph_lights_this_node_and_ticks_the_finished_ones() {
        int step = SERIES.last() / 2;
        browser.open(page + "#step-" + step);

        browser.evaluate("document.querySelector('#mikado .aside button')?.click()");

        Graph goal = PLAN.graphs().get(Plan.GOAL);
        assertThat(browser.texts(".node.done title"))
                .isNotEmpty()
                .isEqualTo(goal.nodes().stream()
                        .filter(node -> Plan.lastStep(goal, node) <= step)
                        .map(node -> node.label() + ": done")
                        .toList());
        assertThat(browser.texts(".node.lit title").get(0))
                .startsWith(goal.nodes().stream()
                        .filter(node -> node.steps().contains(step))
                        .findFirst()
                        .orElseThrow()
                        .label());
    }

    @Test
    void the_god_class_drains_in_proportion_to_its_lines() {
        String height = "parseFloat(document.querySelector('.class.god').style.height)";
        browser.open(page);
        double full = number(height);

        browser.press(END);

        assertThat(number(height) / full)
                .isCloseTo((double) godLines(SERIES.last()) / godLines(0), withinPercentage(1));
        assertThat(browser.texts("figcaption b").get(0)).isEqualTo(String.valueOf(godLines(SERIES.last())));
    }

    @Test
    void an_attempt_shows_the_errors_that_it_claims() {
        assertThat(PLAN.attempts()).isNotEmpty();
        for (Attempt attempt : PLAN.attempts()) {
            browser.open(page + "#attempt-" + attempt.name());

            assertThat(browser.texts(".failures").get(0)).contains(attempt.expected());
        }
    }

    @Test
    void the_keyboard_alone_unfolds_moved_code() {
        Step extraction = SERIES.steps().stream()
                .filter(step -> step.subject().startsWith("Extract Class"))
                .findFirst()
                .orElseThrow();
        browser.open(page + "#step-" + extraction.number());
        int folded = browser.texts("td.code").size();

        for (int tabs = 0; tabs < 40 && browser.texts(".fold button:focus").isEmpty(); tabs++) {
            browser.press(TAB);
        }
        browser.press(ENTER);
        assertThat(browser.texts("td.code")).hasSizeGreaterThan(folded);

        browser.press("u");
        assertThat(browser.texts("td.fold")).isEmpty();
        assertThat(background("td.code.moved")).isNotIn(background("td.code.new"), background("#diff"));
    }

    @Test
    void a_letter_enlarges_a_panel_until_escape() {
        String width = "document.querySelector('#classes').offsetWidth";
        browser.open(page);

        browser.press("c", RIGHT);
        assertThat(number(width)).isGreaterThan(1200);
        browser.press(ESCAPE);
        assertThat(number(width)).isLessThan(640);
    }

    @Test
    void the_colours_follow_the_system_until_a_key_switches_them() {
        browser.open(page);
        String light = background("body");

        browser.preferColours("dark");
        assertThat(background("body")).isNotEqualTo(light);
        browser.press("t");
        assertThat(background("body")).isEqualTo(light);
    }

    private static void assertShows(String id, String subject) {
        assertThat(text("location.hash")).isEqualTo("#" + id);
        assertThat(browser.texts("h1").get(0)).endsWith(subject.replace("`", ""));
        assertThat(
                        text(
                                "['.node.lit', 'td.code', '.class.god', '.now'].filter(part => !document.querySelector(part)).join()"))
                .as("missing from " + id)
                .isEmpty();
        assertThat(number("document.documentElement.scrollWidth - innerWidth"))
                .as("overflow of " + id)
                .isNotPositive();
        assertThat(text(LABELS_WIDER_THAN_THEIR_BOX)).as("labels of " + id).isEmpty();
    }

    private static long godLines(int position) {
        return SERIES.treeAt(position)
                .files()
                .get("src/main/java/loginkata/shop/LoginManager.java")
                .lines()
                .count();
    }

    private static String background(String selector) {
        return text("getComputedStyle(document.querySelector('" + selector + "')).backgroundColor");
    }

    private static String text(String expression) {
        return browser.evaluate(expression).getAsString();
    }

    private static double number(String expression) {
        return browser.evaluate(expression).getAsDouble();
    }
}
