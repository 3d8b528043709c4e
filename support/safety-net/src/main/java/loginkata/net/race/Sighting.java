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
        // A thread that has just won a monitor is called blocked, by itself, until it gets a processor again.
        boolean hasWon = info.getLockOwnerId() == info.getThreadId();
        Thread.State state =
                hasWon && info.getThreadState() == Thread.State.BLOCKED ? Thread.State.RUNNABLE : info.getThreadState();
        String lock = Objects.requireNonNullElse(info.getLockName(), "");
        boolean parked = state != Thread.State.BLOCKED && (lock.isEmpty() || LockSupport.getBlocker(thread) != null);
        return new Sighting(state, lock, info.getLockOwnerId(), info.getWaitedCount(), parked);
    }

    /** Its successor, {@code Thread.threadId()}, needs Java 19. */
    static long idOf(Thread thread) {
        return thread.getId();
    }

    /** Whether it will go on without our help: it runs or sleeps, or the lock that it waits for is about to be free. */
    boolean moves() {
        return switch (state) {
            case NEW, RUNNABLE -> true;
            case BLOCKED -> owner == NOBODY || stateOfOwner() == Thread.State.TERMINATED || ownerRuns();
            case TIMED_WAITING -> lock.isEmpty() || ownerRuns();
            case WAITING -> ownerRuns();
            case TERMINATED -> false;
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

    /** The JDK has locks of its own, which any thread may hold for a moment. */
    private boolean ownerRuns() {
        return owner != NOBODY && !waitsFor(Thread.currentThread()) && stateOfOwner() == Thread.State.RUNNABLE;
    }

    private Thread.State stateOfOwner() {
        ThreadInfo info = THREADS.getThreadInfo(owner);
        return info == null ? Thread.State.TERMINATED : info.getThreadState();
    }
}
