package loginkata.coach.worker;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * Decides when a job is stuck. It counts the time that the worker computes and the time that it stands still, not the
 * time on the wall, so a busy machine or a closed lid is no hang.
 */
final class Patience {
    static final Duration TICK = Duration.ofMillis(250);
    static final Duration FOR_A_STEP = Duration.ofSeconds(5);
    static final Duration FOR_A_JOB = Duration.ofSeconds(90);

    private final Supplier<Duration> processorTime;
    private Duration lastReading;
    private Duration job = Duration.ZERO;
    private Duration step = Duration.ZERO;
    private boolean stepping;

    Patience(Supplier<Duration> processorTime) {
        this.processorTime = processorTime;
        lastReading = processorTime.get();
    }

    void stepBegan() {
        stepping = true;
        step = Duration.ZERO;
    }

    /** Call this once a {@link #TICK}. */
    void tick() {
        Duration reading = processorTime.get();
        Duration computed = reading.minus(lastReading);
        // Several threads may compute at once, and must not use the time up faster.
        Duration spent = computed.compareTo(Duration.ZERO) > 0 && computed.compareTo(TICK) < 0 ? computed : TICK;
        lastReading = reading;
        job = job.plus(spent);
        step = step.plus(spent);
    }

    boolean stepIsStuck() {
        return stepping && step.compareTo(FOR_A_STEP) > 0;
    }

    boolean jobIsTooSlow() {
        return job.compareTo(FOR_A_JOB) > 0;
    }
}
