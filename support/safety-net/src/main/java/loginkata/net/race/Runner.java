package loginkata.net.race;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A thread that serves one request after another, because starting a thread costs as much as a request. */
final class Runner implements AutoCloseable {
    private final ExecutorService executor = Executors.newSingleThreadExecutor(work -> {
        var thread = new Thread(work);
        // Nothing can end a thread in a deadlock, and it must not keep the JVM alive.
        thread.setDaemon(true);
        return thread;
    });
    private final Thread thread =
            CompletableFuture.supplyAsync(Thread::currentThread, executor).join();

    Thread thread() {
        return thread;
    }

    void execute(Runnable work) {
        executor.execute(work);
    }

    @Override
    public void close() {
        executor.shutdown();
    }
}
