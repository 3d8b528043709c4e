package loginkata.net.race;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Every call of one run passes here, on the application's own threads, and is let through or held. There is no lock in
 * this class: a thread that waited for one would seem to wait for the other request.
 */
final class Gates {
    /** A request that repeats a call this much more often than usual is polling, which is a way of waiting. */
    private static final int POLLS = 8;

    /** A loop may use a field any number of times. A hold after its first write, or at its first uses, has to do. */
    private static final int USES_OF_SCRATCH = 8;

    private enum Phase {
        OPEN,
        FIRST_RUNS,
        SECOND_RUNS,
        IN_TURNS,
        CLOSED
    }

    /** A thread that stands before a gate since a certain turn. */
    record Hold(Thread thread, Optional<Point> point, int turn, Semaphore leave) {}

    private final Cast cast;
    private final Thread director = Thread.currentThread();
    private final Map<Thread, Hold> holds = new ConcurrentHashMap<>();
    private final Map<Thread, Call> lastCalls = new ConcurrentHashMap<>();
    private final Map<Thread, Throwable> stacks = new ConcurrentHashMap<>();
    private final Map<String, Integer> callsOfFirst = new ConcurrentHashMap<>();
    private final Map<String, Integer> callsOfSecond = new ConcurrentHashMap<>();
    private final Queue<Point> reached = new ConcurrentLinkedQueue<>();
    private final Footprint ofSecond = new Footprint();
    private volatile Phase phase = Phase.OPEN;
    private volatile @Nullable Point target;
    private volatile @Nullable Thread second;
    private volatile List<Point> usualForSecond = List.of();
    private volatile boolean holdsBoth;
    private volatile int turn;

    Gates(Cast cast) {
        this.cast = cast;
    }

    void pass(Call call) {
        Thread thread = Thread.currentThread();
        cast.note(thread);
        lastCalls.put(thread, call);
        stacks.remove(thread);
        switch (phase) {
            case OPEN -> {}
            case FIRST_RUNS -> {
                Point point = reach(call);
                if (point.equals(target)) {
                    noteStack();
                    hold(Optional.of(point));
                }
            }
            case SECOND_RUNS -> passAsSecond(call);
            case IN_TURNS -> awaitTurn(thread.equals(second) ? Optional.empty() : Optional.of(reach(call)));
            case CLOSED -> throw new CancellationException("This run was given up.");
        }
    }

    /** A thread that has just got a lock must not run beside the one that gave it back. */
    void passAfterWaiting() {
        if (phase == Phase.IN_TURNS) {
            awaitTurn(Optional.empty());
        }
    }

    /** Only the first request is held at fields. */
    void passField(Call call) {
        boolean isFirst = phase == Phase.FIRST_RUNS
                || (phase == Phase.IN_TURNS && !Thread.currentThread().equals(second));
        int most = call.kind() == Call.Kind.SCRATCH ? USES_OF_SCRATCH : 1;
        if (isFirst && callsOfFirst.getOrDefault(call.name(), 0) < most) {
            pass(call);
        }
    }

    void noteWrite() {
        if (phase == Phase.SECOND_RUNS) {
            ofSecond.noteWrite();
        }
    }

    /** Notes the points that are reached from now on, and holds at none. */
    void record() {
        phase = Phase.FIRST_RUNS;
    }

    void holdAt(Point point) {
        target = point;
        record();
    }

    /** The calls from now on are those of the second request, which reaches the usual points when it is alone. */
    void admit(Thread request, List<Point> usual, boolean holdToo) {
        holdsBoth = holdToo;
        second = request;
        usualForSecond = usual;
        phase = Phase.SECOND_RUNS;
    }

    /** Lets the thread that has stood longest go as far as its next gate. Returns false if none is held. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // only the director writes it
    boolean giveTurn() {
        phase = Phase.IN_TURNS;
        turn++;
        Optional<Hold> next = holds.values().stream()
                .min(Comparator.comparingInt(Hold::turn)
                        .thenComparing(hold -> hold.thread().equals(second))
                        .thenComparing(hold -> hold.point().toString()));
        next.ifPresent(this::release);
        return next.isPresent();
    }

    /** Holds nothing any more. Returns false if nothing was held. */
    boolean open() {
        return releaseAll(Phase.OPEN);
    }

    /** Keeps the threads of a run that cannot finish away from the platform, which the next run will use. */
    void close() {
        releaseAll(Phase.CLOSED);
    }

    List<Hold> holds() {
        return List.copyOf(holds.values());
    }

    Set<Thread> heldThreads() {
        return Set.copyOf(holds.keySet());
    }

    /** In the order in which the first request came to them. */
    List<Point> reached() {
        return List.copyOf(reached);
    }

    /** The points at which a hold would have given this very run, provided that the second request still waits. */
    Set<Point> alike() {
        Set<Point> alike = ofSecond.alikeAmong(
                reached.stream().dropWhile(point -> !point.equals(target)).toList());
        holds.values().forEach(hold -> hold.point().ifPresent(alike::remove));
        return alike;
    }

    Optional<Call> lastCallOf(Thread thread) {
        return Optional.ofNullable(lastCalls.get(thread));
    }

    /** To ask another thread for its stack stops the whole JVM, so the usual places note their own. */
    StackTraceElement[] stackOf(Thread thread) {
        Throwable noted = stacks.get(thread);
        return noted == null ? thread.getStackTrace() : noted.getStackTrace();
    }

    private void noteStack() {
        stacks.put(Thread.currentThread(), new Throwable());
    }

    private void passAsSecond(Call call) {
        if (call.kind() == Call.Kind.LOCK) {
            noteStack();
        }
        int count = callsOfSecond.merge(call.name(), 1, Integer::sum);
        ofSecond.note(call.point(count));
        boolean polls = count > POLLS && !usualForSecond.contains(call.point(count - POLLS));
        if (polls || (holdsBoth && call.point(count).equals(target))) {
            hold(Optional.empty());
        }
    }

    private Point reach(Call call) {
        Point point = call.point(callsOfFirst.merge(call.name(), 1, Integer::sum));
        reached.add(point);
        return point;
    }

    /** While the second request waits for a lock that this thread has, the turn can only be this thread's. */
    private void awaitTurn(Optional<Point> point) {
        Thread other = second;
        if (other == null || !Sighting.of(other).waitsFor(Thread.currentThread())) {
            hold(point);
        }
    }

    private void hold(Optional<Point> point) {
        var hold = new Hold(Thread.currentThread(), point, turn, new Semaphore(0));
        holds.put(hold.thread(), hold);
        LockSupport.unpark(director);
        hold.leave().acquireUninterruptibly();
    }

    private boolean releaseAll(Phase next) {
        phase = next;
        List<Hold> held = holds();
        held.forEach(this::release);
        return !held.isEmpty();
    }

    private void release(Hold hold) {
        holds.remove(hold.thread());
        hold.leave().release();
    }
}
