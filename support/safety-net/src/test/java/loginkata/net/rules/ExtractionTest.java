package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractionTest extends RuleFixture {
    @ParameterizedTest
    @CsvSource({
        "decrypt,     Opener opener,   AesOpener opener,    AesOpener.open",
        "validate,    Gate gate,       PasswordGate gate,   PasswordGate.admits",
        "presence,    Roster roster,   OnlineRoster roster, OnlineRoster.join",
        "client-data, Welcome welcome, Host welcome,        Host.greet"
    })
    void a_handler_without_an_interface_breaks_its_own_milestone_alone(
            String milestone, String hidden, String exposed, String method) {
        Shop shop = SHOP.replace(hidden, exposed);

        assertThat(unmet(shop)).containsExactly(milestone);
        assertThat(violations(milestone, shop)).contains("SignIn.run calls " + method + " with no interface between");
    }

    @ParameterizedTest
    @CsvSource({
        "decrypt,     Cipher,            doFinal(),              Cipher",
        "validate,    SecretKeyFactory,  generateSecret(null),   SecretKeyFactory",
        "presence,    OnlineUserService, users(),                OnlineUserService.users",
        "client-data, InboxService,      unreadCount(null),      InboxService"
    })
    void a_tool_left_behind_is_named(String milestone, String tool, String call, String name) {
        Shop shop = SHOP.addTo("LoginManager", "void rest(" + tool + " it) throws Exception { it." + call + "; }");

        assertThat(violations(milestone, shop)).containsExactly("LoginManager.rest uses " + name);
    }

    @Test
    void wrapping_the_tool_does_not_move_the_decisions() {
        Shop shop = SHOP.addTo("LoginManager", """
                Supplier<String> refuse(String user) { return () -> "LOGIN_FAILED " + user; }""");

        assertThat(violations("validate", shop)).containsExactly("LoginManager.refuse writes \"LOGIN_FAILED\"");
    }

    @Test
    void the_wording_belongs_to_no_class_that_runs_the_login() {
        Shop shop = SHOP.addTo("SignIn", "String hello() { return \"Good morning\"; }");

        assertThat(violations("client-data", shop)).containsExactly("SignIn.hello writes \"Good morning\"");
    }

    @Test
    void a_method_reference_counts_as_a_call() {
        Shop shop = SHOP.addTo("LoginManager", "UnaryOperator<String> opening(AesOpener it) { return it::open; }");

        assertThat(violations("decrypt", shop))
                .containsExactly("LoginManager.opening calls AesOpener.open with no interface between");
    }

    @Test
    void a_class_in_between_is_no_interface() {
        Shop shop = SHOP.replace("opener.open(user)", "Envelopes.open(user)")
                .add("class Envelopes { static String open(String it) { return new AesOpener().open(it); } }");

        assertThat(violations("decrypt", shop))
                .containsExactly("SignIn.run reaches AesOpener through Envelopes.open with no interface between");
    }

    @Test
    void a_nested_class_has_not_left() {
        Shop shop = SHOP.addTo("LoginManager", "static class Inner { void open(Cipher it) { it.getIV(); } }");

        assertThat(violations("decrypt", shop)).containsExactly("Inner.open uses Cipher");
    }

    @Test
    void two_responsibilities_in_one_handler_meet_neither_milestone() {
        Shop shop = SHOP.addTo("Host", "void open(Cipher it) { it.getIV(); }");

        assertThat(unmet(shop)).contains("decrypt", "client-data").doesNotContain("validate", "presence");
    }

    @Test
    void the_god_class_may_construct_its_handlers() {
        assertMeetsAll(SHOP.addTo("LoginManager", "private final Opener opener = new AesOpener()::open;"));
    }

    @Test
    void the_name_of_an_enum_constant_is_no_audit_event() {
        assertMeetsAll(SHOP.addTo("LoginManager", "enum Outcome { PASSWORD_EXPIRED, TIMEOUT }"));
    }
}
