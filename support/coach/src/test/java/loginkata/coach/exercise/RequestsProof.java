package loginkata.coach.exercise;

import static loginkata.coach.exercise.Attempt.MAIN;
import static loginkata.coach.exercise.Attempt.TESTS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each try gives the transcripts that the sample asks for, and is still not what the brief asks for. */
class RequestsProof {
    private static final String GOD_CLASS = MAIN + "LoginManager.java";

    @TempDir
    Path folder;

    @Test
    void a_wish_on_the_first_of_every_month_with_a_test_that_proves_nothing() {
        try (var attempt = new Attempt("sprout-method", folder)) {
            attempt.fromTheSolution().replace(GOD_CLASS, "getDayOfYear()", "getDayOfMonth()");
            attempt.delete(TESTS + "NewYearWishTest.java");

            assertThat(attempt.withTest("assertThat(\"newYearWish\").isNotEmpty();")
                            .thatIsGreen()
                            .openGoals())
                    .contains("the-first-of-february-is-no-new-year", "Happy New Year!")
                    .contains("Slips through: LoginManager.newYearWish does nothing");
            assertThat(attempt.withTest("LoginManager.newYearWish(java.time.LocalDate.of(2031, 1, 1), \"en\");")
                            .openGoals())
                    .contains("Slips through: LoginManager.newYearWish does nothing");
        }
    }

    @Test
    void a_detector_that_is_too_patient_with_a_test_of_a_decoy() {
        try (var attempt = new Attempt("sprout-class", folder)) {
            attempt.fromTheSolution()
                    .replace(MAIN + "SprayDetector.java", "lastFailures.put(", "lastFailures.putIfAbsent(")
                    .write(MAIN + "Decoy.java", "package loginkata.shop; class Decoy { int one() { return 1; } }")
                    .withTest("new SprayDetector(line -> {}); assertThat(new Decoy().one()).isOne();")
                    .delete(TESTS + "SprayDetectorTest.java");

            assertThat(attempt.openGoals())
                    .contains("a-users-latest-failure-counts", "SprayDetector.wrongPassword does nothing");
        }
    }

    @Test
    void a_shop_that_is_busy_with_exactly_six_or_seven_users() {
        try (var attempt = new Attempt("wrap-method", folder)) {
            attempt.fromTheSolution().replace(GOD_CLASS, "users >= BUSY_USERS", "users == 6 || users == 7");

            assertThat(attempt.openGoals()).contains("the-line-has-the-number-of-users", "SHOP_BUSY 8");
        }
    }

    @Test
    void a_sweep_that_is_right_for_two_devices_only() {
        try (var attempt = new Attempt("fix-a-quirk", folder)) {
            attempt.fromTheSolution()
                    .replace(
                            GOD_CLASS,
                            "if (Services.online.sessionsOf(userId).isEmpty()) {\n"
                                    + "                        notifyFriends(userId, \"offline\");",
                            "if (Services.online.sessionsOf(userId).size() != 1) { notifyFriends(userId, \"offline\");");

            assertThat(attempt.openGoals()).contains("two-of-three-devices-are-swept");
        }
    }
}
