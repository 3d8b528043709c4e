package loginkata.coach.worker;

import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.Serializable;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;

/** The coach's end of one worker process. */
final class WorkerProcess {
    private static final int EXIT_CODE_OF_A_FULL_HEAP = 3;

    private final Jvm jvm;
    private final Process process;
    private final Channel channel;
    private final BlockingQueue<Message> inbox = new LinkedBlockingQueue<>();

    WorkerProcess(Jvm jvm) {
        this.jvm = jvm;
        process = jvm.start();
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

    void callOff() {
        channel.send(new Message.CallOff());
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
        var patience = new Patience();
        long nextTick = System.nanoTime() + Patience.TICK.toNanos();
        String step = "";
        while (true) {
            Message message = inbox.poll(nextTick - System.nanoTime(), NANOSECONDS);
            if (message instanceof Message.Began began) {
                step = began.step();
                patience.stepBegan(began.allowance());
            } else if (message instanceof Message.Pulse pulse) {
                patience.heard(pulse.processorTime());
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
                channel.send(new Message.TakePulse());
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
        Message answer;
        do {
            answer = inbox.poll(5, SECONDS);
        } while (answer instanceof Message.Pulse);
        return answer instanceof Message.Failed place
                ? new Mishap(step, what + place.what(), place.output())
                : new Mishap(step, what, "");
    }

    private String causeOfDeath() throws InterruptedException {
        if (!process.waitFor(5, SECONDS)) {
            return "closed the JVM's standard output";
        }
        return process.exitValue() == EXIT_CODE_OF_A_FULL_HEAP
                ? "filled the heap of " + jvm.heapMegabytes() + " MB"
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
}
