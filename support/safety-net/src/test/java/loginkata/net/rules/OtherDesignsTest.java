package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The rules judge structure: other good designs meet every milestone, and a disguised god class meets none. */
class OtherDesignsTest extends RuleFixture {
    private static final Shop WITHOUT_FACADE = SHOP.remove("LoginManager")
            .replace("LoginManager manager = new LoginManager(signIn, roster);", "Sweeps manager = roster::dropIdle;")
            .replace("new Endpoint(manager)", "new Endpoint(signIn)")
            .replace("Endpoint(Logins logins)", "Endpoint(SignIn logins)")
            .replace("logins.logIn(", "logins.run(");

    @Test
    void the_shop_with_other_names() {
        assertMeetsAll(SHOP);
        assertThat(design(SHOP).godClasses()).containsExactly("shop.LoginManager");
    }

    @Test
    void the_facade_deleted() {
        assertMeetsAll(WITHOUT_FACADE);
        assertThat(design(WITHOUT_FACADE).godClasses()).isEmpty();
    }

    @Test
    void without_a_facade_the_handlers_still_need_their_interfaces() {
        assertThat(unmet(WITHOUT_FACADE.replace("Gate gate", "PasswordGate gate")))
                .containsExactly("validate");
    }

    @Test
    void decryption_and_validation_behind_one_interface() {
        assertMeetsAll(SHOP.replace("new AesOpener(), new PasswordGate()", "name -> name, new Authenticator()")
                .add("""
                class Authenticator implements Gate {
                    public boolean admits(String user, String password) {
                        return new PasswordGate().admits(new AesOpener().open(user), password);
                    }
                }"""));
    }

    @Test
    void handlers_that_only_decide_and_a_login_that_audits() {
        assertMeetsAll(SHOP.addTo("SignIn", """
                void refuse(AuditLog audit, boolean forged) {
                    audit.write(forged ? "ENVELOPE_REJECTED" : "LOGIN_FAILED");
                }"""));
    }

    @Test
    void kicking_as_a_part_of_suspending() {
        assertMeetsAll(SHOP.addTo("LoginManager", "void suspend(Suspension it) { it.kick(); }")
                .add("""
                record Suspension(OnlineUserService online, AuditLog audit) {
                    void kick() { online.remove("phone"); audit.write("KICKED phone"); }
                }"""));
    }

    @Test
    void one_adapter_for_the_cryptography_of_two_parts() {
        assertMeetsAll(SHOP.replace("return Cipher.", "return ((Crypto) null).cipher();//")
                .replace("return SecretKeyFactory.", "return ((Crypto) null).hash().equals(password);//")
                .add("""
                interface Crypto {
                    String cipher() throws GeneralSecurityException;
                    Object hash() throws GeneralSecurityException;
                }
                class Jce implements Crypto {
                    public String cipher() throws GeneralSecurityException { return "" + Cipher.getInstance("AES"); }
                    public Object hash() throws GeneralSecurityException { return SecretKeyFactory.getInstance(""); }
                }"""));
    }

    @Test
    void a_flow_becomes_a_god_class_with_its_twenty_first_decision() {
        String decision = "if (it > 0) { it--; }";

        assertMeetsAll(SHOP.addTo("SignIn", "void more(int it) {" + decision.repeat(19) + "}"));
        assertThat(unmet(SHOP.addTo("SignIn", "void more(int it) {" + decision.repeat(20) + "}")))
                .containsExactly("facade");
    }

    @Test
    void a_chain_of_steps() {
        assertMeetsAll(SHOP.replace("roster.join(name);", "Step first = null; first.take(name);")
                .add("""
                interface Step { void take(String user); }
                record Open(AesOpener it, Step next) implements Step {
                    public void take(String user) { next.take(it.open(user)); }
                }
                record Admit(PasswordGate it, Step next) implements Step {
                    public void take(String user) { if (it.admits(user, "")) { next.take(user); } }
                }
                record Join(OnlineRoster it) implements Step {
                    public void take(String user) { it.join(user); }
                }"""));
    }

    @Test
    void functions_for_interfaces_and_the_wiring_in_a_class_of_its_own() {
        assertMeetsAll(SHOP.replace("class Shop implements Application {", "class Wiring {")
                .replace("new AesOpener()", "new AesOpener()::open")
                .replace("new PasswordGate()", "new PasswordGate()::admits")
                .replace("new Host(platform.profiles())", "new Host(platform.profiles())::greet")
                .add("class Shop implements Application { public Edge start(Platform it) {"
                        + " return new Wiring().start(it); } }"));
    }

    @Test
    void the_whole_body_behind_one_interface_meets_nothing() {
        Shop shop = SHOP.remove("LoginManager")
                .remove("SignIn")
                .replace("SignIn signIn =", "//")
                .replace("new LoginManager(signIn, roster)", "new LoginManagerImpl()")
                .replace("Logins logins", "LoginManager logins")
                .add("""
                interface LoginManager extends Logins, Sweeps {}
                class LoginManagerImpl implements LoginManager {
                    Cipher cipher; SecretKeyFactory hashing; Platform platform; String current;
                    public boolean logIn(String user, String password) {
                        current = cipher.getAlgorithm() + hashing.getAlgorithm();
                        return platform.inbox().unreadCount(current) > 0;
                    }
                    public void sweep() { platform.onlineUsers().users(); }
                }""");

        assertThat(unmet(shop)).hasSameSizeAs(Milestones.ALL);
        assertThat(design(shop).godClasses()).containsExactly("shop.LoginManagerImpl");
    }
}
