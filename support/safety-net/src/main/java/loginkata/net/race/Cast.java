package loginkata.net.race;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.stream.Stream;

/**
 * The threads that may be working for a request. An application that makes a pool at each start leaves thousands of
 * idle threads behind, and to look at them all would take minutes.
 */
final class Cast {
    private static final int MOST_RESERVES = 32;

    private final Thread director = Thread.currentThread();
    private final ThreadGroup system = rootOf(director.getThreadGroup());
    private final long firstRun = nextId();
    private final Set<Thread> elders = ConcurrentHashMap.newKeySet();
    private volatile long thisRun = firstRun;

    void beginRun() {
        thisRun = nextId();
    }

    /** The application runs on this thread. */
    void note(Thread thread) {
        if (Sighting.idOf(thread) < thisRun && !thread.equals(director)) {
            elders.add(thread);
        }
    }

    /** Those born in this run, the common pool, and older ones on which the application has made a call. */
    List<Thread> members() {
        return all().filter(thread -> isBornAfter(thisRun, thread) || elders.contains(thread) || isInCommonPool(thread))
                .toList();
    }

    /** A pool that all starts share may work without making a call. Its threads are among the first to be born. */
    List<Thread> membersAndReserves() {
        Stream<Thread> reserves = all().filter(thread -> isBornAfter(firstRun, thread))
                .sorted(Comparator.comparingLong(Sighting::idOf))
                .limit(MOST_RESERVES);
        return Stream.concat(members().stream(), reserves).distinct().toList();
    }

    private Stream<Thread> all() {
        var threads = new Thread[2 * system.activeCount() + 16];
        return Arrays.stream(threads, 0, system.enumerate(threads));
    }

    private boolean isBornAfter(long id, Thread thread) {
        return Sighting.idOf(thread) > id && !system.equals(thread.getThreadGroup());
    }

    private boolean isInCommonPool(Thread thread) {
        return thread instanceof ForkJoinWorkerThread worker
                && ForkJoinPool.commonPool().equals(worker.getPool())
                && !thread.equals(director);
    }

    /** The JVM numbers its threads in the order of their making. */
    private static long nextId() {
        return Sighting.idOf(new Thread(() -> {}, "never started"));
    }

    private static ThreadGroup rootOf(ThreadGroup group) {
        return group.getParent() == null ? group : rootOf(group.getParent());
    }
}
