package loginkata.coach.check;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import org.jspecify.annotations.Nullable;

/** Runs the races in the worker that the scenarios have warmed up, and makes way when the next verdict needs it. */
final class RaceRunner {
    private final Worker worker;
    private final Path scenarios;
    private final Lock racing = new ReentrantLock();
    private volatile @Nullable Build wanted;
    private @Nullable RaceVerdict found;

    RaceRunner(Worker worker, Path scenarios) {
        this.worker = worker;
        this.scenarios = scenarios;
    }

    /** Returns once the worker is free. The races of an earlier verdict will not start after that. */
    void makeWay() {
        wanted = null;
        try {
            // More than once, since the races may not have reached the worker yet.
            while (!racing.tryLock(5, MILLISECONDS)) {
                worker.callOff();
            }
            found = null;
            racing.unlock();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** What a verdict says of its races until {@link #finish} has run them. */
    RaceVerdict announce(Build build, Behaviour behaviour) {
        wanted = build;
        return behaviour instanceof Behaviour.Same ? new RaceVerdict.Running() : new RaceVerdict.None();
    }

    /** Runs them once for each verdict. Whoever asks again waits for that run. */
    RaceVerdict finish(Build build, RaceVerdict announced) {
        racing.lock();
        try {
            if (!(announced instanceof RaceVerdict.Running) || !build.equals(wanted)) {
                return announced;
            }
            if (found == null) {
                found = run(build);
            }
            return found;
        } finally {
            racing.unlock();
        }
    }

    private RaceVerdict run(Build build) {
        try {
            return worker.run(new RaceJob(build, scenarios.toString()));
        } catch (Mishap mishap) {
            return new RaceVerdict.Stopped(mishap.step(), mishap.what());
        }
    }
}
