package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CallersTest extends RuleFixture {
    @Test
    void a_caller_that_holds_the_god_class_breaks_this_milestone_alone() {
        Shop shop = SHOP.replace("Timer(Sweeps sweeps)", "Timer(LoginManager sweeps)");

        assertThat(unmet(shop)).containsExactly("callers");
        assertThat(violations("callers", shop)).containsExactly("Timer.run uses LoginManager.sweep");
    }

    @Test
    void a_constant_ties_a_caller_to_the_god_class() {
        Shop shop = SHOP.addTo("Timer", "int code() { return LoginManager.OK; }");

        assertThat(violations("callers", shop)).containsExactly("Timer reads a constant of LoginManager");
    }

    @Test
    void one_interface_for_all_callers_is_too_wide() {
        Shop shop = SHOP.replace("interface Logins {", "interface Logins extends Sweeps {");

        assertThat(violations("callers", shop)).containsExactly("Endpoint depends on Logins but never calls sweep");
    }

    @Test
    void a_caller_may_leave_part_of_its_interface_to_a_helper() {
        assertMeetsAll(SHOP.replace("interface Logins {", "interface Logins extends Sweeps {")
                .addTo("Endpoint", "void tidy() { Tidying.run(logins); }")
                .add("class Tidying { static void run(Logins logins) { logins.sweep(); } }"));
    }
}
