package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import loginkata.coach.check.OtherDesigns;
import loginkata.net.race.Pair;
import loginkata.net.race.Race;
import loginkata.net.race.Races;
import loginkata.net.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Code without a race passes: our two applications, every step between them, and other designs. */
class RaceProof {
    private static final int A_LOCK_FOR_EACH_USER = 60;

    @Test
    void legacy_passes_all_pairs_with_no_freedom() {
        assertThat(passing("legacy", Shop.LEGACY.race(AllPairs.list())).freedoms())
                .isEmpty();
    }

    @Test
    void refactored_passes_all_pairs() {
        assertThat(passing("refactored", Shop.REFACTORED.race(AllPairs.list())).freedoms())
                .isNotEmpty();
    }

    @Test
    void with_a_lock_for_each_user_two_requests_can_both_notice_one_dead_connection() {
        List<Pair> pair = Pair.in(Scenario.parse("dead", "dead", """
                login ada
                login cem
                login bob
                fail bob/phone
                overlap logout ada with logout cem
                """));

        assertThat(Shop.LEGACY.race(pair).races()).isEmpty();
        assertThat(Shop.REFACTORED.race(pair).mostTelling().story()).contains("PUSH_FAILED bob/phone");
    }

    @ParameterizedTest
    @MethodSource
    void every_step_passes_and_needs_the_freedoms_only_from_step_60(int step) {
        Races.Result result = Shop.atStep(step).race(Shop.CHOSEN);

        assertThat(result.races()).map(Race::story).isEmpty();
        assertThat(result.freedoms()).hasSize(step < A_LOCK_FOR_EACH_USER ? 0 : 2);
    }

    @ParameterizedTest
    @EnumSource
    void another_way_of_locking_passes(HonestDesign design) {
        passing(design.name(), design.shop.race(Shop.CHOSEN));
    }

    @ParameterizedTest
    @MethodSource
    void another_design_passes(String name) {
        passing(name, new Shop(OtherDesigns.named(name)).race(Shop.CHOSEN));
    }

    static IntStream every_step_passes_and_needs_the_freedoms_only_from_step_60() {
        return IntStream.rangeClosed(1, Shop.SERIES.last());
    }

    static List<String> another_design_passes() {
        return OtherDesigns.GOOD;
    }

    private static Races.Result passing(String name, Races.Result result) {
        System.out.printf(
                "%s: %d pairs, %d overlaps, %d pairs need a freedom%n",
                name, result.pairs(), result.overlaps(), result.freedoms().size());
        assertThat(result.races()).map(Race::story).isEmpty();
        return result;
    }
}
