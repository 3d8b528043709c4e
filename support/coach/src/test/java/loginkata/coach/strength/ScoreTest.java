package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate of {@link MutationProof}, without the minutes that PIT takes. */
class ScoreTest {
    private static final Mutant SURVIVOR = mutant("Shop.java", "SURVIVED");
    private static final List<String> LISTED = Survivors.namesIn("""
            # A comment.

            Shop.java: close();
            removed call
            Why: It is closed already.
            """);

    @Test
    void a_listed_survivor_passes() {
        assertThat(score(49, SURVIVOR).faults(LISTED)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"SURVIVED", "NO_COVERAGE", "TIMED_OUT", "RUN_ERROR"})
    void an_unlisted_mutant_that_no_test_killed_fails(String status) {
        assertThat(score(99, mutant("Shop.java", status)).faults(List.of()))
                .singleElement()
                .asString()
                .contains(status, "Shop.java: close();\nremoved call");
    }

    @Test
    void one_entry_excuses_one_survivor() {
        assertThat(score(98, SURVIVOR, SURVIVOR).faults(LISTED)).hasSize(1);
    }

    @Test
    void an_entry_without_a_survivor_fails() {
        assertThat(score(99).faults(LISTED)).singleElement().asString().startsWith("No longer a survivor");
    }

    @Test
    void under_98_percent_fails_whatever_is_listed() {
        assertThat(score(48, SURVIVOR).faults(LISTED))
                .singleElement()
                .asString()
                .startsWith("Under 98%");
    }

    @Test
    void a_planted_mutant_that_dies_fails() {
        assertThat(score(99, mutant(Plant.FILE, "KILLED")).faults(List.of()))
                .singleElement()
                .asString()
                .contains("not real");
    }

    @Test
    void a_run_without_mutants_fails() {
        assertThat(new Score(List.of()).faults(List.of())).hasSize(2);
    }

    @Test
    void a_survivor_needs_a_reason() {
        assertThatThrownBy(() -> Survivors.namesIn("Shop.java: close();\nremoved call\n"))
                .hasMessageContaining("Why: ");
    }

    private static Score score(int killed, Mutant... others) {
        List<Mutant> mutants = new ArrayList<>(List.of(others));
        mutants.addAll(Collections.nCopies(killed, mutant("Shop.java", "KILLED")));
        mutants.addAll(Collections.nCopies(2, mutant(Plant.FILE, "SURVIVED")));
        return new Score(mutants);
    }

    private static Mutant mutant(String file, String status) {
        return new Mutant(file, "close();", "removed call", status);
    }
}
