package loginkata.coach.worker;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import loginkata.coach.build.Build;

/** The worker process, as a job sees it. Its main thread only listens, so it notices at once when the coach is gone. */
public final class Host {
    private static final Duration USUAL_ALLOWANCE = Duration.ofSeconds(5);

    private final Channel channel = new Channel(System.in, new FileOutputStream(FileDescriptor.out));
    private final Output output = new Output();
    private final Map<Class<?>, Object> kept = new HashMap<>();
    private final Properties properties = (Properties) System.getProperties().clone();
    private final Locale locale = Locale.getDefault();

    private volatile boolean calledOff;

    private Host() {}

    public static void main(String[] args) {
        new Host().serve();
    }

    /** Names the scenario or test that would be to blame from now on, and gives it its own time. */
    public void begin(String step) {
        begin(step, USUAL_ALLOWANCE);
    }

    public void begin(String step, Duration allowance) {
        output.clear();
        channel.send(new Message.Began(step, allowance));
    }

    /** Whether the coach no longer wants this job's result. A long job may ask, and end early. */
    public boolean isCalledOff() {
        return calledOff;
    }

    /** The start of what was printed since the step began. */
    public String output() {
        return output.text();
    }

    /** Something costly that later jobs in this process can use again. */
    public synchronized <T> T keep(Class<T> type, Supplier<T> maker) {
        return type.cast(kept.computeIfAbsent(type, absent -> maker.get()));
    }

    private void serve() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::reportExit));
        Thread running = Thread.currentThread();
        for (Message message = channel.receive(); !(message instanceof Message.Gone); message = channel.receive()) {
            if (message instanceof Message.Run run) {
                calledOff = false;
                running = new Thread(() -> run(run.job()), "job");
                running.start();
            } else if (message instanceof Message.CallOff) {
                calledOff = true;
            } else if (message instanceof Message.Locate) {
                fail(Failures.placeIn(running.getStackTrace()));
            } else if (message instanceof Message.TakePulse) {
                processorTime().map(Message.Pulse::new).ifPresent(channel::send);
            } else {
                System.gc();
            }
        }
        exit();
    }

    /** Of all threads but the one that listens. Empty where the JVM cannot tell, as zero would mean standing still. */
    private static Optional<Duration> processorTime() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        if (!threads.isThreadCpuTimeSupported() || !threads.isThreadCpuTimeEnabled()) {
            return Optional.empty();
        }
        @SuppressWarnings("deprecation") // threadId needs Java 19
        long listener = Thread.currentThread().getId();
        return Optional.of(Duration.ofNanos(LongStream.of(threads.getAllThreadIds())
                .filter(thread -> thread != listener)
                .map(thread -> Math.max(0, threads.getThreadCpuTime(thread)))
                .sum()));
    }

    private void run(Job<?> job) {
        resetGlobals();
        try {
            Serializable result = job.run(this);
            channel.send(new Message.Done(result, leftThreadsRunning()));
        } catch (Throwable failure) {
            fail("threw " + Failures.describe(failure));
        }
    }

    /** What one version of the learner's code has set must not colour the verdict on the next. */
    private void resetGlobals() {
        var printer = new PrintStream(output, true, StandardCharsets.UTF_8);
        System.setOut(printer);
        System.setErr(printer);
        System.setIn(InputStream.nullInputStream());
        System.setProperties((Properties) properties.clone());
        Locale.setDefault(locale);
        TimeZone.setDefault(null);
    }

    /** A thread inherits the context loader of the thread that starts it. */
    private static boolean leftThreadsRunning() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !thread.equals(Thread.currentThread()))
                .map(Thread::getContextClassLoader)
                .anyMatch(loader -> loader != null && Build.LOADER_NAME.equals(loader.getName()));
    }

    private void reportExit() {
        Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(stack).anyMatch(Host::isExit))
                .map(Failures::placeIn)
                .filter(place -> !place.isEmpty())
                .findFirst()
                .ifPresent(place -> fail("ended the JVM with System.exit" + place));
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getClassName().equals(Runtime.class.getName())
                && frame.getMethodName().equals("exit");
    }

    private void fail(String what) {
        channel.send(new Message.Failed(what, output.text()));
    }

    /** Libraries delete their temporary files on exit, but the learner's code may have a hook that never returns. */
    private static void exit() {
        CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> Runtime.getRuntime().halt(0));
        System.exit(0);
    }
}
