package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CyclesTest extends RuleFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            String tag() { return LoginManager.price(1); }            | AesOpener.tag uses LoginManager.price
            IntFunction<String> tag() { return LoginManager::price; } | AesOpener.tag uses LoginManager.price
            LoginManager manager;                                     | AesOpener.manager names LoginManager
            List<LoginManager> managers;                              | AesOpener.managers names LoginManager
            int code() { return LoginManager.OK; }                    | AesOpener reads a constant of LoginManager
            """)
    void a_handler_may_not_reach_back(String member, String violation) {
        assertThat(violations("no-cycles", SHOP.addTo("AesOpener", member)))
                .containsExactly(violation + ", so it reaches back");
    }

    @Test
    void an_interface_that_only_the_god_class_implements_still_leads_back() {
        Shop shop = SHOP.addTo("AesOpener", "void tidy(Sweeps it) { it.sweep(); }");

        assertThat(violations("no-cycles", shop))
                .containsExactly("AesOpener.tidy calls Sweeps.sweep, which leads back to LoginManager");
    }

    @Test
    void a_cycle_is_blamed_on_its_thinnest_link() {
        Shop shop = SHOP.add("""
                class Friends { void tell() { Push.send(); Push.drop(); } static void offline() {} }
                class Push { static void send() { Friends.offline(); } static void drop() {} }
                """);

        assertThat(violations("no-cycles", shop))
                .containsExactly("Push.send uses Friends.offline, which closes the cycle Push -> Friends -> Push");
    }

    @Test
    void code_that_is_still_in_the_god_class_hides_its_cycles() {
        Shop shop = SHOP.addTo("LoginManager", "void open(Cipher it) { it.getIV(); }");

        assertThat(violations("no-cycles", shop))
                .containsExactly("LoginManager.open keeps decryption inside the class, where no cycle shows");
    }

    @Test
    void a_listener_breaks_a_cycle() {
        assertMeetsAll(SHOP.add("""
                interface Listener { void offline(); }
                record Friends(Push push) implements Listener { public void offline() { push.send(this); } }
                class Push { void send(Listener listener) { listener.offline(); } }
                """));
    }

    @Test
    void a_type_may_name_its_own_subtypes() {
        assertMeetsAll(SHOP.addTo("Opener", "static Opener standard() { return new AesOpener(); }"));
    }
}
