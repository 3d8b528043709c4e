package loginkata.coach.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatienceTest {
    private static final Duration ALLOWANCE = Duration.ofSeconds(5);

    private Duration processorTime = Duration.ZERO;
    private final Patience patience = new Patience();

    @Test
    void a_worker_that_is_too_busy_to_answer_is_not_taken_to_stand_still() {
        patience.stepBegan(ALLOWANCE);

        for (int tick = 0; tick < ALLOWANCE.multipliedBy(6).dividedBy(Patience.TICK); tick++) {
            patience.tick();
            assertThat(patience.stepIsStuck()).isFalse();
        }
        patience.tick();
        assertThat(patience.stepIsStuck()).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a loop, 250, 5",
        "a loop on eight threads, 2000, 5",
        "a deadlock, 0, 5",
        "a loop on a busy machine, 125, 10",
        "a loop that sleeps, 1, 30"
    })
    void a_step_is_stuck_after_so_many_seconds(String what, int millisInATick, int seconds) {
        patience.heard(processorTime);
        patience.stepBegan(ALLOWANCE);

        pass(Duration.ofSeconds(seconds), millisInATick);
        assertThat(patience.stepIsStuck()).isFalse();

        pass(Patience.TICK, millisInATick);
        assertThat(patience.stepIsStuck()).isTrue();
    }

    @Test
    void steps_that_each_end_in_time_can_be_too_slow_together() {
        for (int step = 0; step <= Patience.FOR_A_JOB.dividedBy(ALLOWANCE); step++) {
            assertThat(patience.jobIsTooSlow()).isFalse();
            patience.stepBegan(ALLOWANCE);
            pass(ALLOWANCE, 0);
            assertThat(patience.stepIsStuck()).isFalse();
        }
        assertThat(patience.jobIsTooSlow()).isTrue();
    }

    private void pass(Duration time, int millisInATick) {
        for (int tick = 0; tick < time.dividedBy(Patience.TICK); tick++) {
            processorTime = processorTime.plusMillis(millisInATick);
            patience.heard(processorTime);
            patience.tick();
        }
    }
}
