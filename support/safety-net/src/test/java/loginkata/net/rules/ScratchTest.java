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
                "final AtomicInteger last = new AtomicInteger(); void note(int tier) { last.set(tier); }",
                "String last; void note(String user) { if (last != null) { hashCode(); } last = user; }",
                "static final Map<String, Object> last = new HashMap<>(); void note(int it) { last.put(\"\", it); }",
                "final List<String> last = new ArrayList<>(); void note(String user) { last.add(user); }",
                "final List<String> last = new ArrayList<>(); void note(List<String> all) { all.forEach(last::add); }",
                "final String[] last = new String[1]; void note(String user) { last[0] = user; }",
                "final char[] last = new char[9]; void note(char[] typed) { System.arraycopy(typed, 0, last, 0, 9); }",
                "final StringBuilder last = new StringBuilder(); void note(String user) { last.append(user); }",
                "final Properties last = new Properties(); void note(String user) { last.setProperty(\"\", user); }",
                "final Map<String, List<String>> last = null; void note(String user) { last.get(user).add(user); }",
                "final Set<String> last = null; Set<String> all() { return last; } void note(String it) { all().add(it); }"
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
                "List<String> offers; String find(int id) { if (offers == null) { offers = List.of(); } return \"\"; }",
                "final Map<Integer, String> keys = null; void find(int id) { keys.computeIfAbsent(id, String::valueOf); }",
                "final Map<Integer, String> keys = null; void find(int id) { if (!keys.containsKey(id)) keys.put(id, null); }",
                "String key; void find(int id) { if (key == null || id > 9) { key = \"\" + id; } }",
                "String key; String find(int id) { if (key != null) return key; key = \"\" + id; return key; }",
                "class Key { int id; } List<Key> keys; Key read(int id) { Key key = new Key(); key.id = id; return key; }"
            })
    void a_cache_is_no_scratch(String members) {
        assertMeetsAll(SHOP.addTo("PasswordGate", members));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int logins; void count(String user) { logins++; }",
                "final LongAdder evictions = null; void count(int evicted) { evictions.add(evicted); }",
                "final Map<String, Integer> logins = null; void count(String user) { logins.merge(user, 1, Integer::sum); }",
                "final Map<String, java.util.concurrent.locks.Lock> locks = null; void of(String it) { locks.put(it, null); }"
            })
    void neither_is_a_counter_or_a_table_of_locks(String members) {
        assertMeetsAll(SHOP.addTo("PasswordGate", members));
    }

    @Test
    void a_cache_that_each_login_empties_is_scratch() {
        Shop shop = SHOP.addTo("SignIn", "final Map<String, String> notes = new HashMap<>();")
                .replace("roster.join(name);", "notes.clear(); notes.putIfAbsent(name, password);");

        assertThat(violations("no-scratch", shop)).containsExactly("SignIn.notes is set by run");
    }

    @Test
    void a_system_property_is_scratch() {
        Shop shop = SHOP.replace("roster.join(name);", "System.setProperty(\"user\", name);");

        assertThat(violations("no-scratch", shop)).containsExactly("SignIn.run sets a system property");
    }

    @Test
    void a_field_set_while_wiring_is_no_scratch() {
        assertMeetsAll(SHOP.replace("Roster roster = new", "Services.init(platform); Roster roster = new")
                .add("class Services { static Platform all; static void init(Platform it) { all = it; } }"));
    }
}
