package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatchetTest extends RuleFixture {
    private static final Shop TIMER_CALLS = SHOP.replace("Timer(Sweeps sweeps)", "Timer(LoginManager sweeps)");

    private List<String> violations(Shop shop, String record) {
        return sentences(Ratchet.evaluate(design(shop), Optional.of(record)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "String tag() { return LoginManager.price(1); }",
                "IntFunction<String> tag() { return LoginManager::price; }",
                "Supplier<String> tag() { return () -> LoginManager.price(1); }"
            })
    void a_new_caller_breaks_it(String method) {
        assertThat(violations(TIMER_CALLS.add("class Report { " + method + " }"), "Timer"))
                .containsExactly("Report.tag uses LoginManager.price, and is a new caller. Pass in what it needs,"
                        + " or add Report to src/test/resources/allowed-callers.txt for now");
    }

    @Test
    void renaming_the_god_class_does_not_release_it() {
        assertThat(violations(TIMER_CALLS.replace("LoginManager", "Hub"), ""))
                .singleElement()
                .asString()
                .startsWith("Timer.run uses Hub.sweep, and is a new caller");
    }

    @Test
    void an_allowed_caller_may_move_off_or_be_deleted() {
        assertThat(violations(SHOP, "Timer\nGone")).isEmpty();
    }

    @Test
    void an_allowed_caller_may_gain_a_lambda_above_its_call() {
        Shop shop = TIMER_CALLS.replace(
                "public void run() {", "public void run() {\nRunnable it = () -> sweeps.sweep();\n");

        assertThat(violations(shop, "Timer")).isEmpty();
    }

    @Test
    void a_handler_may_read_the_old_error_codes_on_its_way_out() {
        assertThat(violations(SHOP.addTo("AesOpener", "int code() { return LoginManager.OK; }"), ""))
                .isEmpty();
    }

    @Test
    void the_record_reads_as_people_type_it() {
        Design design = design(TIMER_CALLS);

        assertThat(List.of(
                        "\uFEFFTimer\r\nDesk\r\n",
                        "Desk\rTimer",
                        "\n\t Timer\u00A0 # until the sweep has moved\n\n",
                        "shop.Timer",
                        "Timer.java"))
                .allMatch(
                        record -> Ratchet.evaluate(design, Optional.of(record)).met());
        assertThat(List.of("# Timer", "timer", "Timers"))
                .noneMatch(
                        record -> Ratchet.evaluate(design, Optional.of(record)).met());
    }

    @Test
    void a_line_that_is_no_class_name_is_named() {
        Design design = design(SHOP);

        assertThat(List.of("Timer, Desk", "<<<<<<< HEAD", "a.".repeat(500_000)))
                .allSatisfy(line -> assertThat(Ratchet.evaluate(design, Optional.of("Timer\n" + line))
                                .violations())
                        .singleElement()
                        .asString()
                        .contains("Write one name a line", "(allowed-callers.txt:2)"));
    }

    @Test
    void a_missing_record_breaks_it_even_without_callers() {
        assertThat(sentences(Ratchet.evaluate(design(SHOP), Optional.empty())))
                .containsExactly("The record of allowed callers is missing."
                        + " Restore src/test/resources/allowed-callers.txt from git");
    }
}
