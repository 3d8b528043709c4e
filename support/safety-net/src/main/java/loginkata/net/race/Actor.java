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
    private final FutureTask<List<Answer>> task;
    private final Thread thread;

    Actor(String text, Supplier<List<Answer>> request) {
        Thread director = Thread.currentThread();
        task = new FutureTask<>(request::get);
        thread = new Thread(
                () -> {
                    task.run();
                    LockSupport.unpark(director);
                },
                text);
        // Nothing can end a thread in a deadlock, and it must not keep the JVM alive.
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    Thread thread() {
        return thread;
    }

    boolean isDone() {
        return task.isDone();
    }

    List<Answer> answers() {
        try {
            thread.join();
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
        return "`" + thread.getName() + "`";
    }
}
