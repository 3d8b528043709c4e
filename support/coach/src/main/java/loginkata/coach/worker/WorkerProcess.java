package loginkata.coach.worker;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.Problem;

/** The coach's end of one worker process. */
final class WorkerProcess {
    private static final int HEAP_MEGABYTES = 128;
    private static final int EXIT_CODE_OF_A_FULL_HEAP = 3;
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xms32m",
            "-Xmx" + HEAP_MEGABYTES + "m",
            "-XX:MetaspaceSize=96m",
            "-XX:+ExitOnOutOfMemoryError",
            // In a warm JVM an exception would otherwise lose its place.
            "-XX:-OmitStackTraceInFastThrow",
            // For Mockito.
            "-XX:+EnableDynamicAgentLoading",
            "-Djdk.attach.allowAttachSelf=true",
            "-XX:+UseSerialGC");

    private final Process process;
    private final Channel channel;
    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

    WorkerProcess(Path folder) {
        process = start(folder);
        channel = new Channel(process.getInputStream(), process.getOutputStream());
        var listener = new Thread(this::listen, "worker listener");
        listener.setDaemon(true);
        listener.start();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    Serializable run(Job<?> job) throws Mishap {
        try {
            channel.send(new Message.Run(job));
            return awaitResult();
        } catch (Mishap mishap) {
            kill();
            throw mishap;
        } catch (InterruptedException e) {
            kill();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    void rest() {
        channel.send(new Message.Rest());
    }

    /** The worker takes the end of its input as the sign to delete its temporary files and go. */
    void end() {
        try {
            process.getOutputStream().close();
            process.waitFor(1, SECONDS);
        } catch (IOException gone) {
            // It has ended by itself.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        kill();
    }

    private Serializable awaitResult() throws Mishap, InterruptedException {
        var patience = new Patience(() -> process.info().totalCpuDuration().orElse(Duration.ZERO));
        long nextTick = System.nanoTime() + Patience.TICK.toNanos();
        String step = "";
        while (true) {
            Message message = inbox.poll(nextTick - System.nanoTime(), NANOSECONDS);
            if (message instanceof Message.Began began) {
                step = began.step();
                patience.stepBegan(began.allowance());
            } else if (message instanceof Message.Done done) {
                if (done.spent()) {
                    end();
                }
                return done.result();
            } else if (message instanceof Message.Failed failed) {
                throw new Mishap(step, failed.what(), failed.output());
            } else if (message instanceof Message.Gone) {
                throw new Mishap(step, causeOfDeath(), "");
            } else {
                nextTick = System.nanoTime() + Patience.TICK.toNanos();
                patience.tick();
                if (patience.stepIsStuck()) {
                    throw stuck(step, "did not finish, and was stopped");
                }
                if (patience.jobIsTooSlow()) {
                    throw stuck(
                            step, "had taken " + Patience.FOR_A_JOB.toMinutes() + " minutes in all, and was stopped");
                }
            }
        }
    }

    private Mishap stuck(String step, String what) throws InterruptedException {
        channel.send(new Message.Locate());
        return inbox.poll(5, SECONDS) instanceof Message.Failed place
                ? new Mishap(step, what + place.what(), place.output())
                : new Mishap(step, what, "");
    }

    private String causeOfDeath() throws InterruptedException {
        if (!process.waitFor(5, SECONDS)) {
            return "closed the JVM's standard output";
        }
        return process.exitValue() == EXIT_CODE_OF_A_FULL_HEAP
                ? "filled the heap of " + HEAP_MEGABYTES + " MB"
                : "ended the JVM with exit code " + process.exitValue();
    }

    private void kill() {
        if (process.isAlive()) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
        }
        process.destroyForcibly().onExit().join();
    }

    private void listen() {
        Message message;
        do {
            message = channel.receive();
            inbox.add(message);
        } while (!(message instanceof Message.Gone));
    }

    private static Process start(Path folder) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.addAll(List.of("-cp", absoluteClassPath(), Host.class.getName()));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        // These may name another collector or a debugger's port, and then the JVM would not start.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        try {
            return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        } catch (IOException e) {
            throw Problem.usage("Could not start a second Java process in " + folder + ": " + Problem.describe(e));
        }
    }

    private static String absoluteClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
