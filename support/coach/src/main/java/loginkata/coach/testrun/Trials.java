package loginkata.coach.testrun;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.build.Project;
import loginkata.coach.series.SourceTree;
import loginkata.coach.worker.Worker;

/** Runs tests on many variants of an application. One JVM serves them all, since a fresh one for each would take long. */
public final class Trials implements AutoCloseable {
    private final Path workingFolder;
    private final Worker worker;

    /** The tests may write into the working folder, so it should be a copy. */
    public Trials(Project project, Path workingFolder) {
        this.workingFolder = workingFolder.toAbsolutePath();
        try {
            worker = new Worker(Surefire.jvm(project, this.workingFolder, List.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The resources are those of the sources. */
    public TestRun run(SourceTree sources, Build application, Map<String, byte[]> tests, boolean stopAtFirstFailure) {
        try (var folders = new ClassFolders(workingFolder)) {
            folders.fill(sources, application, tests);
            return Surefire.run(
                    new RunTrial(folders.classPath(), Surefire.job(application, tests, stopAtFirstFailure)), worker);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        worker.close();
    }
}
