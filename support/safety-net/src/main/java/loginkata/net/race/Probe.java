package loginkata.net.race;

import org.jspecify.annotations.Nullable;

/** What {@link Probing} makes the application call. It is public for that reason alone. */
public final class Probe {
    private static volatile @Nullable Gates gates;

    private Probe() {}

    /** The name is the expression that gave the monitor, or empty. */
    public static void beforeMonitor(@Nullable Object monitor, String name) {
        if (monitor != null && !Thread.holdsLock(monitor)) {
            String kind = monitor instanceof Class<?> type
                    ? type.getSimpleName() + ".class"
                    : monitor.getClass().getSimpleName();
            beforeLock(name.isEmpty() ? kind : name);
        }
    }

    public static void beforeLock(String name) {
        pass(new Call(Call.Kind.LOCK, name));
    }

    public static void beforeThreads(String method) {
        pass(new Call(Call.Kind.THREADS, method));
    }

    public static void beforeStatic(String field) {
        noteWrite();
        pass(new Call(Call.Kind.STATIC, field));
    }

    public static void afterWaiting() {
        Gates current = gates;
        if (current != null) {
            current.passAfterWaiting();
        }
    }

    public static void afterWrite(String field) {
        passField(new Call(Call.Kind.WRITTEN, field));
    }

    public static void beforeScratch(String field) {
        passField(new Call(Call.Kind.SCRATCH, field));
    }

    /** Probes are static calls, so one JVM can have only one run at a time. */
    static void reportTo(@Nullable Gates current) {
        gates = current;
    }

    private static void noteWrite() {
        Gates current = gates;
        if (current != null) {
            current.noteWrite();
        }
    }

    private static void passField(Call call) {
        Gates current = gates;
        if (current != null) {
            current.noteWrite();
            current.passField(call);
        }
    }

    private static void pass(Call call) {
        Gates current = gates;
        if (current != null) {
            current.pass(call);
        }
    }
}
