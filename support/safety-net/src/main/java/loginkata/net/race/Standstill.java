package loginkata.net.race;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;

/**
 * Finds out whether every thread has ended, is held, or waits for something that will not happen by itself. It needs no
 * clock for that, so a busy machine only makes the answer come later.
 *
 * <p>A parked thread that has been woken looks parked until it gets a processor. So each parked thread is woken once
 * more, which {@link LockSupport} allows, and counts as waiting only after it has parked again at the same place.
 */
final class Standstill {
    /** One look can miss a thread that woke another and parked again. The next finds the other somewhere else. */
    private static final int CONFIRMATIONS = 2;

    private final Cast cast;
    private final Gates gates;
    private final List<Actor> requests;
    private Map<Thread, Sighting> before = Map.of();
    private Set<Thread> heldBefore = Set.of();
    private int confirmed;

    Standstill(Cast cast, Gates gates, List<Actor> requests) {
        this.requests = requests;
        this.cast = cast;
        this.gates = gates;
    }

    /** Ask again until the answer is yes. */
    boolean isReached() {
        while (confirmed < CONFIRMATIONS) {
            Set<Thread> held = gates.heldThreads();
            if (aRequestRuns(held)) {
                return false;
            }
            List<Thread> idle = requests.stream()
                    .filter(request -> !request.isUnderway())
                    .map(Actor::thread)
                    .toList();
            Map<Thread, Sighting> now = new HashMap<>();
            for (Thread thread : aRequestIsInDoubt() ? cast.membersAndReserves() : cast.members()) {
                if (!held.contains(thread) && !idle.contains(thread)) {
                    Sighting sighting = Sighting.of(thread);
                    if (sighting.moves() || hasYetToWake(thread, sighting)) {
                        return false;
                    }
                    now.put(thread, sighting);
                }
            }
            confirmed = held.equals(heldBefore) && nobodyHasMoved(now) ? confirmed + 1 : 0;
            heldBefore = held;
            before = now;
            now.forEach((thread, sighting) -> {
                if (confirmed < CONFIRMATIONS && isInDoubt(sighting)) {
                    LockSupport.unpark(thread);
                }
            });
        }
        return true;
    }

    /** The usual answer, at a fraction of the cost of a full look. */
    private boolean aRequestRuns(Set<Thread> held) {
        return requests.stream().anyMatch(request -> request.isRunning() && !held.contains(request.thread()));
    }

    private boolean aRequestIsInDoubt() {
        return requests.stream()
                .map(request -> before.get(request.thread()))
                .anyMatch(sighting -> sighting != null && isInDoubt(sighting));
    }

    private boolean hasYetToWake(Thread thread, Sighting sighting) {
        return sighting.equals(before.get(thread)) && isInDoubt(sighting);
    }

    /** Whoever waits for the lock of a held thread is sure to go on waiting. */
    private boolean isInDoubt(Sighting sighting) {
        return sighting.parked() && heldBefore.stream().noneMatch(sighting::waitsFor);
    }

    private boolean nobodyHasMoved(Map<Thread, Sighting> now) {
        return now.size() == before.size()
                && now.entrySet().stream().allMatch(seen -> {
                    Sighting earlier = before.get(seen.getKey());
                    return earlier != null && earlier.isAtTheSamePlaceAs(seen.getValue());
                });
    }
}
