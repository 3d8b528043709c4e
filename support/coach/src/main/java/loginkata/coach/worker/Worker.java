package loginkata.coach.worker;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Runs one job at a time in a process that it keeps warm, and replaces after a mishap. */
public final class Worker implements AutoCloseable {
    private final Jvm jvm;
    private final Object turn = new Object();
    private @Nullable WorkerProcess process;
    private boolean closed;

    /** Jobs run with this working directory. */
    public Worker(Path folder) {
        this(Jvm.likeTheCoach(folder));
    }

    public Worker(Jvm jvm) {
        this.jvm = jvm;
    }

    @SuppressWarnings("unchecked") // the result is the one that this job returned
    public <R extends Serializable> R run(Job<R> job) throws Mishap {
        synchronized (turn) {
            return (R) process().run(job);
        }
    }

    /** False before the first job, and after one that cost the process its life. */
    public synchronized boolean isWarm() {
        return process != null && process.isAlive();
    }

    /** Lets the process give back what the last job held. */
    public synchronized void rest() {
        if (process != null) {
            process.rest();
        }
    }

    /** Tells the job that is running that its result is no longer wanted. */
    public synchronized void callOff() {
        if (process != null) {
            process.callOff();
        }
    }

    /** The next job gets a new process. */
    public void replace() {
        synchronized (turn) {
            endProcess();
        }
    }

    /** May be called while a job runs, which then ends in a mishap. */
    @Override
    public synchronized void close() {
        closed = true;
        endProcess();
    }

    private synchronized void endProcess() {
        if (process != null) {
            process.end();
        }
    }

    private synchronized WorkerProcess process() throws Mishap {
        if (closed) {
            throw new Mishap("", "was not run, as the coach is closing", "");
        }
        if (process == null || !process.isAlive()) {
            process = new WorkerProcess(jvm);
        }
        return process;
    }
}
