package loginkata.net.race;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;

/**
 * The threads that may be working for a request: those born in this run, the common pool, and older ones that the
 * application has been seen to use. The pools that its earlier starts left behind would only slow every look down.
 */
final class Cast {
    private final Thread director = Thread.currentThread();
    private final ThreadGroup system = rootOf(director.getThreadGroup());
    private final long firstRun = nextId();
    private final Set<Thread> elders = ConcurrentHashMap.newKeySet();
    private volatile long thisRun = firstRun;
    private volatile boolean keepsThreads;

    void beginRun() {
        thisRun = nextId();
    }

    /** The application has made a call on this thread. */
    void note(Thread thread) {
        if (Sighting.idOf(thread) < thisRun && !thread.equals(director)) {
            elders.add(thread);
            keepsThreads = true;
        }
    }

    List<Thread> members() {
        var threads = new Thread[2 * system.activeCount() + 16];
        return Arrays.stream(threads, 0, system.enumerate(threads))
                .filter(this::belongs)
                .toList();
    }

    private boolean belongs(Thread thread) {
        boolean newborn = Sighting.idOf(thread) > (keepsThreads ? firstRun : thisRun);
        return (newborn && !system.equals(thread.getThreadGroup()))
                || elders.contains(thread)
                || isInCommonPool(thread);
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
