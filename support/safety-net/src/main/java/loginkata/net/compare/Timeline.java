package loginkata.net.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import loginkata.platform.sandbox.SandboxClock;

/** Follows a scenario's clock, so that a wait can end exactly on a deadline, or a second beside it. */
final class Timeline {
    static final int MINUTE = 60;
    static final int HOUR = 60 * MINUTE;
    static final int DAY = 24 * HOUR;

    private final Dice dice;
    private final List<Long> deadlines = new ArrayList<>();
    private long elapsed;

    Timeline(Dice dice) {
        this.dice = dice;
    }

    /** As a scenario writes it, such as {@code -2d12h}. */
    static String span(long seconds) {
        Duration span = Duration.ofSeconds(Math.abs(seconds));
        String text = part(span.toDays(), "d")
                + part(span.toHoursPart(), "h")
                + part(span.toMinutesPart(), "m")
                + part(span.toSecondsPart(), "s");
        return text.isEmpty() ? "0s" : (seconds < 0 ? "-" : "") + text;
    }

    void deadlineIn(int seconds) {
        deadlines.add(elapsed + seconds);
    }

    String waitFor(long seconds) {
        elapsed += seconds;
        return "wait " + span(seconds);
    }

    String waitForDeadline() {
        deadlines.removeIf(deadline -> deadline <= elapsed);
        return waitFor(
                deadlines.isEmpty()
                        ? dice.between(1, 20 * MINUTE)
                        : dice.pick(deadlines) - elapsed + dice.between(-1, 1));
    }

    /** Until the greeting changes in one of the sample users' time zones. */
    String waitForTimeOfDay() {
        long utc = dice.around(0, 5 * HOUR, 12 * HOUR, 18 * HOUR) - (long) HOUR * dice.pick(List.of(0, 0, 1, -5));
        return waitFor(Math.floorMod(utc - SandboxClock.START.getEpochSecond() - elapsed, DAY));
    }

    /** Until a sample campaign starts or ends, or a user has been away for long, or the passwords grow old. */
    String waitForDays() {
        long fromStart = dice.around(6 * DAY, 14 * DAY, 29 * DAY, 60 * DAY, 74 * DAY, 143 * DAY, 150 * DAY);
        return waitFor(fromStart > elapsed && dice.percent(60) ? fromStart - elapsed : dice.around(7 * DAY, 30 * DAY));
    }

    private static String part(long amount, String unit) {
        return amount == 0 ? "" : amount + unit;
    }
}
