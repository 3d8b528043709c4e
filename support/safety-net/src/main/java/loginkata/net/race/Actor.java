package loginkata.net.race;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import loginkata.net.Answer;

/** One request on a thread of its own. */
final class Actor {
    private final Runner runner;
    private final String text;
    private final FutureTask<List<Answer>> task;
    private boolean sent;
    private volatile boolean begun;

    Actor(Runner runner, String text, Supplier<List<Answer>> request) {
        this.runner = runner;
        this.text = text;
        task = new FutureTask<>(request::get);
    }

    void start() {
        Thread director = Thread.currentThread();
        sent = true;
        runner.execute(() -> {
            thread().setName(text);
            begun = true;
            task.run();
            LockSupport.unpark(director);
        });
    }

    Thread thread() {
        return runner.thread();
    }

    boolean isDone() {
        return task.isDone();
    }

    /** Before and after that, what its thread does is of no interest. */
    boolean isUnderway() {
        return sent && !isDone();
    }

    boolean isRunning() {
        return isUnderway() && (!begun || thread().getState() == Thread.State.RUNNABLE);
    }

    List<Answer> answers() {
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof Error error ? error : new AssertionError(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The races were interrupted.");
        }
    }

    @Override
    public String toString() {
        return "`" + text + "`";
    }
}
