package loginkata.platform.sandbox;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/** A clock that starts at {@link #START}, the moment for which the sample data was made. */
public final class SandboxClock extends Clock {
    public static final Instant START = Instant.parse("2030-01-15T10:00:00Z");

    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Clock source;
    private final boolean running;
    private final AtomicReference<Duration> skipped;

    private SandboxClock(Clock source, boolean running, AtomicReference<Duration> skipped) {
        this.source = source;
        this.running = running;
        this.skipped = skipped;
    }

    /** Moves only when told to, so that a slow lookup costs no real time. */
    public static SandboxClock stopped() {
        return new SandboxClock(Clock.fixed(START, ZoneOffset.UTC), false, new AtomicReference<>(Duration.ZERO));
    }

    /** Moves with real time, so that a slow lookup really waits. */
    public static SandboxClock running() {
        Clock system = Clock.systemUTC();
        Clock fromStart = Clock.offset(system, Duration.between(system.instant(), START));
        return new SandboxClock(fromStart, true, new AtomicReference<>(Duration.ZERO));
    }

    public static String format(Instant instant) {
        return FORMAT.format(instant);
    }

    public void skip(Duration duration) {
        skipped.accumulateAndGet(duration, Duration::plus);
    }

    void waitFor(Duration duration) throws InterruptedException {
        if (running) {
            Thread.sleep(duration.toMillis());
        } else {
            skip(duration);
        }
    }

    void reset() {
        skipped.set(Duration.ZERO);
    }

    @Override
    public Instant instant() {
        return source.instant().plus(Objects.requireNonNull(skipped.get()));
    }

    @Override
    public ZoneId getZone() {
        return source.getZone();
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return new SandboxClock(source.withZone(zone), running, skipped);
    }
}
