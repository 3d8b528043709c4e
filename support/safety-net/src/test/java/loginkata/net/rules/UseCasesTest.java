package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A design whose interfaces stand behind its handlers, and the states on the way to it. */
class UseCasesTest extends RuleFixture {
    private static final Shop FINISHED = Shop.ofUseCases();
    private static final Shop WITH_FACADE = FINISHED.replace("Timer(TendSessions", "Timer(LoginManager")
            .replace("new Timer(sessions)", "new Timer(new LoginManager(logIn, sessions))")
            .add("""
            record LoginManager(LogIn logIn, TendSessions sessions) {
                synchronized boolean handleLogin(String user, String password) { return logIn.run(user, password); }
                synchronized void sweep() { sessions.sweep(); }
            }""");

    @Test
    void concrete_policies_over_ports_meet_every_milestone() {
        assertMeetsAll(FINISHED);
    }

    @Test
    void a_facade_needs_no_interface_to_its_use_cases() {
        assertThat(unmet(WITH_FACADE)).containsExactly("callers");
    }

    @ParameterizedTest
    @CsvSource({
        "decrypt,  KeyRing keys,      KeyTable keys,       LetterOpener.open",
        "validate, Accounts accounts, UserTable accounts,  Doorman.admit",
        "presence, Friends friends,   FriendTable friends, Lobby.enter"
    })
    void a_policy_that_loses_its_port_breaks_its_own_milestone_alone(
            String milestone, String port, String table, String method) {
        Shop shop = FINISHED.replace(port, table);

        assertThat(unmet(shop)).containsExactly(milestone);
        assertThat(violations(milestone, shop)).contains("LogIn.run calls " + method + " with no interface between");
    }

    @Test
    void one_port_does_not_excuse_a_query_beside_it() {
        Shop shop = FINISHED.addTo("Doorman", "void lock(DataSource db) { Sql.run(db, \"users\"); }");

        assertThat(unmet(shop)).containsExactly("validate");
    }

    @Test
    void a_handler_gets_the_same_verdict_from_the_god_class_as_from_a_use_case() {
        Shop shop = FINISHED.add("""
                record LoginManager(LetterOpener opener) {
                    String handleLogin(String user) throws Exception { return opener.open(user); }
                }""");

        assertThat(violations("decrypt", shop)).isEmpty();
        assertThat(violations("decrypt", shop.replace("KeyRing keys", "KeyTable keys")))
                .containsExactly(
                        "LogIn.run calls LetterOpener.open with no interface between",
                        "LoginManager.handleLogin calls LetterOpener.open with no interface between");
    }

    @Test
    void a_call_that_only_passes_through_names_the_class_that_lacks_the_interface() {
        assertThat(violations("presence", WITH_FACADE.replace("Friends friends", "FriendTable friends")))
                .containsExactly(
                        "LogIn.run calls Lobby.enter with no interface between",
                        "Endpoint.logout reaches Lobby through TendSessions.logOut with no interface between",
                        "LoginManager.sweep reaches Lobby through TendSessions.sweep with no interface between");
    }

    @Test
    void a_use_case_may_audit_through_a_helper() {
        assertMeetsAll(FINISHED.addTo("LogIn", "void refuse(Diary diary) { diary.failed(); }")
                .add("record Diary(AuditLog audit) { void failed() { audit.write(\"LOGIN_FAILED\"); } }"));
    }
}
