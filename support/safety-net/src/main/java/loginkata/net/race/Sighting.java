package loginkata.net.race;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/**
 * What the JVM said about a thread at one moment.
 *
 * @param lock the object that it waits for or on, or empty
 * @param owner the id of the thread that has this lock, or {@link #NOBODY}
 * @param waits how often it has begun to wait
 * @param parked whether it waits in {@code java.util.concurrent}, and not at a monitor
 */
record Sighting(Thread.State state, String lock, long owner, long waits, boolean parked) {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final long NOBODY = -1;

    static Sighting of(Thread thread) {
        ThreadInfo info = THREADS.getThreadInfo(idOf(thread));
        if (info == null) {
            Thread.State state = thread.isAlive() ? Thread.State.RUNNABLE : Thread.State.TERMINATED;
            return new Sighting(state, "", NOBODY, 0, false);
        }
        String lock = Objects.requireNonNullElse(info.getLockName(), "");
        boolean parked = info.getThreadState() != Thread.State.BLOCKED
                && (lock.isEmpty() || LockSupport.getBlocker(thread) != null);
        return new Sighting(info.getThreadState(), lock, info.getLockOwnerId(), info.getWaitedCount(), parked);
    }

    @SuppressWarnings("deprecation") // its successor needs Java 19
    static long idOf(Thread thread) {
        return thread.getId();
    }

    /** A thread that sleeps, or whose monitor has just become free, will go on without anybody's help. */
    boolean moves() {
        return switch (state) {
            case NEW, RUNNABLE -> true;
            case BLOCKED -> owner == NOBODY;
            case TIMED_WAITING -> lock.isEmpty();
            case WAITING, TERMINATED -> false;
        };
    }

    boolean waitsFor(Thread other) {
        return owner == idOf(other);
    }

    /** Whether it waits for a lock that has an owner, however long that takes. */
    boolean isLockedOut() {
        return owner != NOBODY && state != Thread.State.TIMED_WAITING;
    }

    boolean isAtTheSamePlaceAs(Sighting other) {
        return state == other.state && lock.equals(other.lock) && owner == other.owner;
    }
}
