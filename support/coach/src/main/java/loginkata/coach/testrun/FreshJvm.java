package loginkata.coach.testrun;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import loginkata.coach.build.Build;
import loginkata.coach.build.Project;
import loginkata.coach.series.SourceTree;
import loginkata.coach.worker.Worker;

/**
 * A JVM for one run of the tests, as Surefire forks one, so that no library remembers an earlier run. It starts before
 * the tests are compiled, and loads JUnit while its class folders are still empty.
 */
public final class FreshJvm implements AutoCloseable {
    private final Project project;
    private final WarmUpTests warmUp;
    private final ClassFolders folders;
    private final Worker worker;
    private final CompletableFuture<?> warm;

    public FreshJvm(SourceTree sources, Project project, Path workingFolder) {
        this.project = project;
        warmUp = warmUpFor(sources);
        try {
            folders = new ClassFolders(workingFolder);
            worker = new Worker(Surefire.jvm(project, workingFolder, folders.classPath()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // If this fails, the tests will meet the cause again, and report it.
        warm = CompletableFuture.supplyAsync(
                // An added library, such as a logger, might look for its settings before they are there.
                () -> project.hasOwnLibraries() ? null : Surefire.run(warmUp, worker), job -> new Thread(job).start());
    }

    /** Whether it was started as it would be now. */
    public boolean suits(SourceTree sources, Project now) {
        return project.equals(now) && warmUp.equals(warmUpFor(sources)) && folders.exist();
    }

    public TestRun run(SourceTree sources, Build application, Map<String, byte[]> tests) {
        warm.exceptionally(failure -> null).join();
        try {
            folders.fill(sources, application, tests);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Surefire.run(Surefire.job(application, tests, false), worker);
    }

    @Override
    public void close() {
        worker.close();
        folders.close();
    }

    /** Mockito reads its settings only once, so it must wait for the class folders if they hold any. */
    private static WarmUpTests warmUpFor(SourceTree sources) {
        boolean mocks = sources.testJava().values().stream().anyMatch(text -> text.contains("org.mockito"));
        boolean settings = sources.files().keySet().stream().anyMatch(path -> path.contains("/mockito"));
        return new WarmUpTests(mocks && !settings);
    }
}
