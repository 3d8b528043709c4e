package loginkata.net.race;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Runs one overlap: holds the first request at a point, runs the second, and then lets both finish. */
final class Director {
    /** No thread says that it has begun to wait, so the director looks. This decides when it knows, not what. */
    private static final Duration FIRST_LOOK = Duration.ofNanos(100_000);

    /** Looks get rarer up to this, so that they leave a busy machine's processors to the requests. */
    private static final Duration RAREST_LOOK = Duration.ofMillis(2);

    /** A wait that is not for a lock may end by a timer. Only code that is stuck gets to the end of these turns. */
    private static final int MOST_IDLE_TURNS = 300;

    private static final int IDLE_TURNS_OF_A_DEADLOCK = 3;
    private static final Duration IDLE_TURN = Duration.ofMillis(10);
    private static final int MOST_TURNS = 5000;

    /**
     * @param account who was held where, and what ran meanwhile
     * @param plain whether the second request ran to its end during the hold, which makes the simplest story
     * @param alike the points at which a hold would have given this very run
     */
    record Take(String account, boolean finished, boolean plain, Set<Point> alike) {}

    private final Cast cast;
    private final Gates gates;
    private final Actor first;
    private final Actor second;
    private final Whereabouts whereabouts;
    private Set<Point> alike = Set.of();

    Director(Cast cast, Gates gates, Actor first, Actor second) {
        this.cast = cast;
        this.gates = gates;
        this.first = first;
        this.second = second;
        cast.note(first.thread());
        cast.note(second.thread());
        whereabouts = new Whereabouts(gates, List.of(first, second));
    }

    /** With {@code meet}, the second request runs only as far as the same point. */
    Take overlapAt(Point point, List<Point> usualForSecond, boolean meet) {
        gates.holdAt(point);
        first.start();
        awaitStandstill();
        String account = whereabouts.ofHeld(first);

        gates.admit(second.thread(), usualForSecond, meet);
        second.start();
        awaitStandstill();
        account += " Meanwhile " + whereabouts.afterRunning(second);
        boolean plain = second.isDone();

        if (letBothFinish()) {
            return new Take(plain ? account : account + " Then the two took turns, a call each.", true, plain, alike);
        }
        account += " " + whereabouts.deadlockAmong(cast.members());
        gates.close();
        first.thread().interrupt();
        second.thread().interrupt();
        return new Take(account, false, false, alike);
    }

    /** While both can run they take turns, a call each, so that chance never decides who comes first. */
    private boolean letBothFinish() {
        boolean stillWaits = true;
        int idleTurns = 0;
        for (int turn = 0; turn < MOST_TURNS && !bothAreDone(); turn++) {
            boolean oneIsLeft = first.isDone() || second.isDone();
            stillWaits &= !oneIsLeft && onlyTheFirstIsHeld();
            if (oneIsLeft ? gates.open() : gates.giveTurn()) {
                idleTurns = 0;
            } else {
                if (++idleTurns > (areLockedOut() ? IDLE_TURNS_OF_A_DEADLOCK : MOST_IDLE_TURNS)) {
                    return false;
                }
                pause(IDLE_TURN);
            }
            awaitStandstill();
            if (stillWaits) {
                alike = gates.alike();
            }
        }
        gates.open();
        return bothAreDone();
    }

    private boolean onlyTheFirstIsHeld() {
        Set<Thread> held = gates.heldThreads();
        return held.size() == 1 && !held.contains(second.thread());
    }

    private boolean areLockedOut() {
        return !bothAreDone()
                && Stream.of(first, second)
                        .allMatch(actor ->
                                actor.isDone() || Sighting.of(actor.thread()).isLockedOut());
    }

    private boolean bothAreDone() {
        return first.isDone() && second.isDone();
    }

    private void awaitStandstill() {
        var standstill = new Standstill(cast, gates, List.of(first, second));
        Duration gap = FIRST_LOOK;
        while (!bothAreDone() && !standstill.isReached()) {
            pause(gap);
            gap = gap.compareTo(RAREST_LOOK) < 0 ? gap.plus(gap.dividedBy(2)) : gap;
        }
    }

    private void pause(Duration atMost) {
        LockSupport.parkNanos(atMost.toNanos());
        if (Thread.currentThread().isInterrupted()) {
            gates.close();
            throw new CancellationException("The races were interrupted.");
        }
    }
}
