package loginkata.coach.worker;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a job is stuck. It counts the time that the worker computes and the time that it stands still, not the
 * time on the wall, so a busy machine or a closed lid is no hang.
 */
final class Patience {
    static final Duration TICK = Duration.ofMillis(250);
    static final Duration FOR_A_JOB = Duration.ofMinutes(2);

    /** A loop that mostly sleeps neither computes nor stands still. It gets this many allowances. */
    private static final int DOZING = 6;

    /** The libraries' timers compute this much in a tick, at most. */
    private static final Duration IDLING = Duration.ofNanos(500_000);

    private @Nullable Duration lastReading;
    private Duration allowance = FOR_A_JOB;
    private Duration computed = Duration.ZERO;
    private int ticksInJob;
    private int ticksInStep;
    private int ticksStill;

    void stepBegan(Duration allowance) {
        this.allowance = allowance;
        computed = Duration.ZERO;
        ticksInStep = 0;
        ticksStill = 0;
    }

    /** The worker answers once a tick. While it is too busy to answer, only the time on the wall counts. */
    void heard(Duration processorTime) {
        if (lastReading != null) {
            // The sum falls when a thread ends.
            Duration used = processorTime.minus(lastReading).abs();
            // Several threads may compute at once, and must not use the allowance up faster.
            computed = computed.plus(used.compareTo(TICK) < 0 ? used : TICK);
            ticksStill = used.compareTo(IDLING) < 0 ? ticksStill + 1 : 0;
        }
        lastReading = processorTime;
    }

    /** Call this once a {@link #TICK}. */
    void tick() {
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
