package loginkata.coach.worker;

import java.time.Duration;
import java.util.function.Supplier;

/**
 * Decides when a job is stuck. It counts the time that the worker computes and the time that it stands still, not the
 * time on the wall, so a busy machine or a closed lid is no hang.
 */
final class Patience {
    static final Duration TICK = Duration.ofMillis(250);
    static final Duration FOR_A_JOB = Duration.ofMinutes(2);

    /** A loop that mostly sleeps neither computes nor stands still. It gets this many allowances. */
    private static final int DOZING = 6;

    private final Supplier<Duration> processorTime;
    private Duration lastReading;
    private Duration allowance = FOR_A_JOB;
    private Duration computed = Duration.ZERO;
    private int ticksInJob;
    private int ticksInStep;
    private int ticksStill;

    Patience(Supplier<Duration> processorTime) {
        this.processorTime = processorTime;
        lastReading = processorTime.get();
    }

    void stepBegan(Duration allowance) {
        this.allowance = allowance;
        computed = Duration.ZERO;
        ticksInStep = 0;
        ticksStill = 0;
    }

    /** Call this once a {@link #TICK}. */
    void tick() {
        Duration reading = processorTime.get();
        Duration used = reading.minus(lastReading);
        lastReading = reading;
        // Several threads may compute at once, and must not use the allowance up faster.
        computed = computed.plus(used.compareTo(TICK) < 0 ? used : TICK);
        ticksStill = used.isZero() ? ticksStill + 1 : 0;
        ticksInStep++;
        ticksInJob++;
    }

    boolean stepIsStuck() {
        long ticksAllowed = allowance.dividedBy(TICK);
        return computed.compareTo(allowance) > 0 || ticksStill > ticksAllowed || ticksInStep > DOZING * ticksAllowed;
    }

    boolean jobIsTooSlow() {
        return ticksInJob > FOR_A_JOB.dividedBy(TICK);
    }
}
