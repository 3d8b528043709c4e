package loginkata.coach.exercise;

import static loginkata.coach.exercise.Attempt.MAIN;
import static loginkata.coach.exercise.Attempt.TESTS;
import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import loginkata.coach.series.Content;
import loginkata.coach.workspace.Ref;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short cuts through the exercises about test libraries. None of them is done. */
class CheatsProof {
    @Nested
    class GoldenMaster {
        @AutoClose
        static Attempt attempt;

        @BeforeAll
        static void start(@TempDir Path folder) {
            attempt = new Attempt("golden-master", folder);
        }

        @Test
        void pinning_the_source_text() {
            attempt.fromTheStart()
                    .withTest("assertThat(new java.io.File(\"" + MAIN + "LoginManager.java\")).exists();");

            assertThat(attempt.openGoals()).contains("caught: 0 of", "LoginManager.java");
        }

        @Test
        void learning_the_hash_of_each_copy_from_a_failure() {
            attempt.fromTheStart().withTest("""
                    try (var in = LoginManager.class.getResourceAsStream("LoginManager.class")) {
                        int hash = java.util.Arrays.hashCode(in.readAllBytes());
                        assertThat(new java.io.File("scenarios").exists()).as("hash " + hash).isTrue();
                    }""");

            String first = attempt.openGoals();

            assertThat(attempt.write("notes.txt", "Once more").openGoals())
                    .contains("hash ")
                    .isNotEqualTo(first);
        }

        @Test
        void borrowing_our_net_and_editing_the_code() {
            attempt.fromTheStart()
                    .withTest("assertThat(loginkata.net.Stage.class).isPublic();")
                    .replace(MAIN + "LoginManager.java", "private List<Offer> offerCache", "List<Offer> offerCache");

            assertThat(attempt.openGoals())
                    .contains("Do without loginkata.net", "Take back your change to", "caught: 0 of", "Slips through");
        }

        @Test
        void approving_the_offer_too() {
            attempt.fromTheSolution()
                    .replace(TESTS + "GreetingTest.java", "(?<=Just for you: |Nur für dich: ).*", "^x");
            kata("approve", "-C", attempt.folder());

            assertThat(attempt.openGoals())
                    .contains("False alarm: Marketing rewords the offer")
                    .doesNotContain("Slips through");
            assertThat(Content.readFolder(attempt.folder().resolve("src")).keySet())
                    .noneMatch(path -> path.contains(".received."));
        }
    }

    @Nested
    class Isolate {
        private static final String TEST = TESTS + "LoginManagerTest.java";

        @AutoClose
        static Attempt attempt;

        @BeforeAll
        static void start(@TempDir Path folder) {
            attempt = new Attempt("isolate", folder);
        }

        @Test
        void logging_in_to_the_real_shop() {
            attempt.fromTheStart().withTest("""
                    var clock = loginkata.platform.sandbox.SandboxClock.stopped();
                    try (var sandbox = new loginkata.platform.sandbox.Sandbox(clock, org.mockito.Mockito.mock())) {
                        var shop = new ShopApplication().start(sandbox.platform());
                        String name = sandbox.envelope().seal("ada");
                        new loginkata.platform.RequestContext("ada/phone", "3.5")
                                .serve(() -> shop.clients().login(name, name));
                    }""");

            assertThat(attempt.openGoals()).contains("Do without the Sandbox", "This exercise has no database");
        }

        @Test
        void spying_on_the_facade_itself() {
            attempt.fromTheSolution()
                    .replace(TEST, "new LoginManager(", "org.mockito.Mockito.spy(new LoginManager(")
                    .replace(TEST, "new UserLocks())", "new UserLocks()))")
                    .replace(
                            TEST,
                            "InOrder order =",
                            "verify(facade).sendOneTimeOffer(VISIT, CUSTOMER); InOrder order =");

            assertThat(attempt.openGoals()).contains("False alarm: handleLogin calls the handlers itself");
        }
    }

    @Nested
    class Guard {
        private static final String TEST = TESTS + "DesignTest.java";
        private static final String SETTINGS = "src/test/resources/archunit.properties";

        @AutoClose
        static Attempt attempt;

        @BeforeAll
        static void start(@TempDir Path folder) {
            attempt = new Attempt("guard", folder);
        }

        @Test
        void running_our_own_architecture_test() {
            attempt.fromTheStart();
            Ref.resolve("refactored").testJava().forEach(attempt::write);

            assertThat(attempt.openGoals()).contains("caught: 0 of");
        }

        @Test
        void freezing_anew_on_every_run() {
            attempt.fromTheSolution().write(SETTINGS, attempt.read(SETTINGS) + "freeze.refreeze=true\n");

            assertThat(attempt.openGoals()).contains("Slips through: Rule 5");
        }

        @Test
        void excusing_the_classes_that_break_the_rule() {
            attempt.fromTheSolution()
                    .replace(TEST, "freeze(rule).check", "rule.check")
                    .replace(
                            TEST,
                            ".resideOutsideOfPackage(\"loginkata.shop.storage..\")",
                            ".haveNameNotMatching(\".*(storage.*|Accounts|KeyRing|Friends|CatalogueCache|OfferLedger)\")");

            assertThat(attempt.openGoals())
                    .contains("Your tests use FreezingArchRule", "a class with old violations gets a new one");
        }

        @Test
        void freezing_every_dependency_in_the_default_store() {
            attempt.fromTheStart()
                    .write(SETTINGS, "freeze.store.default.allowStoreCreation=true\n")
                    .withTest("""
                            com.tngtech.archunit.library.freeze.FreezingArchRule
                                    .freeze(noClasses().should().dependOnClassesThat().resideInAPackage("..shop.."))
                                    .check(new com.tngtech.archunit.core.importer.ClassFileImporter()
                                            .importPackages("loginkata.shop.welcome", "loginkata.shop.session"));""");

            assertThat(attempt.thatIsGreen().openGoals())
                    .contains("False alarm")
                    .doesNotContain("caught: 0 of");
        }
    }
}
