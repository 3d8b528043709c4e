package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScratchTest extends RuleFixture {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "String last; void note(String user) { last = user; }",
                "static String last; void note(String user) { last = user; }",
                "String last; void note() { last = RequestContext.current().connection(); }",
                "long last; java.time.Clock clock; void note() { last = clock.millis(); }",
                "String last; boolean note(String user) { last = user;\n return last == null; }",
                "String last; void note(List<String> users) { users.forEach(user -> last = user); }",
                "final ThreadLocal<String> last = new ThreadLocal<>(); void note(String user) { last\n.set(user); }",
                "final AtomicInteger last = new AtomicInteger(); void note(int tier) { last.set(tier); }"
            })
    void a_handler_may_not_keep_what_a_request_told_it(String members) {
        assertThat(violations("no-scratch", SHOP.addTo("PasswordGate", members)))
                .containsExactly("PasswordGate.last is set by note");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "final Pad pad = new Pad(); void note(String user) { pad.last = user; }",
                "ThreadLocal<Pad> pad; void note(String user) { pad.get().last = user; }"
            })
    void moving_the_fields_to_a_shared_object_does_not_help(String members) {
        Shop shop = SHOP.addTo("SignIn", members).add("class Pad { String last; }");

        assertThat(violations("no-scratch", shop)).containsExactly("Pad.last is set by SignIn.note");
    }

    @Test
    void an_object_that_lives_for_one_request_may_change() {
        assertMeetsAll(SHOP.replace("roster.join(name);", "new Pad().last = name; roster.join(name);")
                .add("class Pad { String last; }"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "List<String> offers; void reload() { offers = List.of(); }",
                "final AtomicReference<String> offers = new AtomicReference<>(); void reload() { offers.set(null); }",
                "List<String> offers; String find(int id) { if (offers == null) { offers = List.of(); } return \"\"; }"
            })
    void a_cache_is_no_scratch(String members) {
        assertMeetsAll(SHOP.addTo("PasswordGate", members));
    }

    @Test
    void a_field_set_while_wiring_is_no_scratch() {
        assertMeetsAll(SHOP.replace("Roster roster = new", "Services.init(platform); Roster roster = new")
                .add("class Services { static Platform all; static void init(Platform it) { all = it; } }"));
    }
}
