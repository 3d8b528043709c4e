package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacadeTest extends RuleFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int rest;                                                  | is not final
            int rest(int it) { return it > 0 ? 1 : 2; }                | branches or loops
            void rest(List<String> all) { for (String it : all) {} }   | branches or loops
            void rest(int it) { switch (it) { case 1: sweep(); } }     | branches or loops
            IntPredicate rest() { return it -> it > 0; }               | branches or loops
            void rest(AuditLog audit) { audit.write(""); }             | uses AuditLog
            void rest(java.sql.Connection it) throws Exception { it.commit(); } | uses the database
            """)
    void logic_in_the_facade_breaks_this_milestone_alone(String member, String problem) {
        Shop shop = SHOP.addTo("LoginManager", member);

        assertThat(unmet(shop)).containsExactly("facade");
        assertThat(violations("facade", shop)).containsExactly("LoginManager.rest " + problem);
    }

    @Test
    void a_facade_may_hold_a_lock_and_pass_on_who_is_asking() {
        assertMeetsAll(SHOP.addTo("LoginManager", """
                void one(Object lock) { synchronized (lock) { roster.join(RequestContext.current().connection()); } }
                void other(AutoCloseable lock) throws Exception { try (lock) { sweep(); } }"""));
    }

    @Test
    void a_leftover_singleton_is_blamed_and_not_the_flow_that_it_builds() {
        Shop shop = SHOP.addTo("SignIn", "static SignIn create() { return new SignIn(null, null, null, null); }")
                .addTo("LoginManager", """
                        static LoginManager instance;
                        static LoginManager get() {
                            if (instance == null) { instance = new LoginManager(SignIn.create(), null); }
                            return instance;
                        }""")
                .replace("sweeps.sweep()", "LoginManager.get().sweep()");

        assertThat(violations("facade", shop))
                .containsExactly("LoginManager.instance keeps LoginManager as a singleton");
    }

    @Test
    void a_new_name_does_not_end_the_role() {
        Shop shop = SHOP.addTo("LoginManager", "int rest;").replace("LoginManager", "Hub");

        assertThat(violations("facade", shop)).containsExactly("Hub.rest is not final");
    }
}
