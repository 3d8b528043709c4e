package loginkata.coach.compare;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import loginkata.coach.build.Javac;
import loginkata.coach.play.Version;
import loginkata.net.compare.RandomScenario;
import loginkata.net.junit.SafetyNet;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.platform.Application;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs the net as an IDE would: in a JVM of its own, from another folder, without Maven's settings. */
class ForeignMachineProof {
    /** Turkish has its own capital I, and Egyptian Arabic its own digits. */
    @ParameterizedTest
    @CsvSource({"tr, TR, ISO-8859-1, Pacific/Kiritimati", "ar, EG, US-ASCII, America/St_Johns"})
    void transcripts_and_seeds_are_the_same_everywhere(
            String language, String country, String encoding, String zone, @TempDir Path elsewhere)
            throws IOException, InterruptedException {
        Path log = elsewhere.resolve("log");
        var java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=" + language,
                "-Duser.country=" + country,
                "-Dfile.encoding=" + encoding,
                "-Duser.timezone=" + zone,
                "-cp",
                System.getProperty("java.class.path"),
                Net.class.getName());
        java.environment().keySet().removeIf(name -> name.startsWith("APPROVALTESTS"));
        Process process = java.directory(elsewhere.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        try {
            assertThat(process.waitFor(10, MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        // One test for each scenario, and one for the races.
        int passed = ScenarioFolder.near(getClass()).scenarios().size() + 1;
        assertThat(Files.readAllLines(log, StandardCharsets.ISO_8859_1))
                .contains("legacy passed " + passed, "refactored passed " + passed, "seeds " + randomScenariosHash());
        assertThat(elsewhere).isDirectoryNotContaining(file -> !file.equals(log));
    }

    private static int randomScenariosHash() {
        return LongStream.range(0, 100)
                .mapToObj(seed -> RandomScenario.of(seed).text())
                .collect(Collectors.joining())
                .hashCode();
    }

    static final class Net extends SafetyNet {
        private static Application application;

        public static void main(String[] args) {
            var javac = new Javac();
            for (String ref : new String[] {"legacy", "refactored"}) {
                application = Version.of(ref, javac).load();
                var listener = new SummaryGeneratingListener();
                LauncherFactory.create()
                        .execute(
                                LauncherDiscoveryRequestBuilder.request()
                                        .selectors(selectClass(Net.class))
                                        .build(),
                                listener);
                listener.getSummary().getFailures().forEach(failure -> System.out.println(failure.getException()));
                System.out.println(ref + " passed " + listener.getSummary().getTestsSucceededCount());
            }
            System.out.println("seeds " + randomScenariosHash());
        }

        @Override
        protected Application application() {
            return application;
        }
    }
}
