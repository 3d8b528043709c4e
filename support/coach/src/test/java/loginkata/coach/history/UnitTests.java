package loginkata.coach.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import org.junit.platform.engine.discovery.ClassSelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the unit tests of our own code in this JVM. A new JVM for each of a hundred versions would take minutes. */
final class UnitTests {
    private final Javac javac = new Javac();
    private final Path folder;

    UnitTests(Path folder) {
        this.folder = folder;
    }

    TestExecutionSummary run(SourceTree tree) throws IOException {
        Build application = javac.compile(tree);
        Build all = javac.compileTests(tree, application);
        assertThat(all.errors()).isEmpty();
        try (var loader = new URLClassLoader(classFolders(application, all), UnitTests.class.getClassLoader())) {
            ClassLoader before = Thread.currentThread().getContextClassLoader();
            Thread.currentThread().setContextClassLoader(loader);
            try {
                return run(testClassesIn(tree));
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        }
    }

    private static TestExecutionSummary run(List<ClassSelector> classes) {
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(classes)
                                .build(),
                        listener);
        return listener.getSummary();
    }

    /** Not the two classes that only extend the net, which have no annotation. */
    private static List<ClassSelector> testClassesIn(SourceTree tree) {
        return tree.testJava().entrySet().stream()
                .filter(file -> file.getValue().contains("@"))
                .map(file -> file.getKey().replaceAll("^src/test/java/|\\.java$", ""))
                .map(path -> DiscoverySelectors.selectClass(path.replace('/', '.')))
                .toList();
    }

    /** They have Maven's names, by which ArchUnit tells tests from other code. */
    private URL[] classFolders(Build application, Build all) throws IOException {
        Path target = Files.createTempDirectory(folder, "version").resolve("target");
        Path main = target.resolve("classes");
        Path test = target.resolve("test-classes");
        Files.createDirectories(test);
        for (Map.Entry<String, byte[]> type : all.classes().entrySet()) {
            Path root = application.classes().containsKey(type.getKey()) ? main : test;
            Path file = root.resolve(type.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, type.getValue());
        }
        return new URL[] {test.toUri().toURL(), main.toUri().toURL()};
    }
}
