package loginkata.coach.testrun;

import com.tngtech.archunit.library.freeze.TextFileBasedViolationStore;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import org.approvaltests.approvers.FileApprover;

/** Runs tests from class folders that are not on the JVM's class path, in a JVM that has run others. */
record RunTrial(List<String> folders, RunTests tests) implements Job<TestRun> {
    @Override
    public TestRun run(Host host) {
        try (var loader = new URLClassLoader(Build.LOADER_NAME, urls(), ClassLoader.getSystemClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            FileApprover.tracker.addAllowedDuplicates(file -> true);
            forgetFrozenRules();
            return tests.run(host);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** ArchUnit reads the index of a store once for the life of a JVM, and has no call that makes it read again. */
    private static void forgetFrozenRules() {
        try {
            Field indexes = TextFileBasedViolationStore.class.getDeclaredField("STORED_RULES_BY_PATH");
            indexes.setAccessible(true);
            ((Map<?, ?>) indexes.get(null)).clear();
        } catch (ReflectiveOperationException e) {
            // The pom names a version of ArchUnit that keeps no such cache.
        }
    }

    private URL[] urls() throws IOException {
        var urls = new URL[folders.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = Path.of(folders.get(i)).toUri().toURL();
        }
        return urls;
    }
}
