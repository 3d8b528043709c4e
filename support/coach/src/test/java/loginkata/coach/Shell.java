package loginkata.coach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import loginkata.coach.series.Run;

/** Runs command lines as a person would type them, in one folder, on the JDK of the tests. */
public record Shell(Path folder, Map<String, String> environment) {
    public static final Path JAR = Path.of("target/kata.jar").toAbsolutePath();

    public Shell(Path folder) {
        this(folder, Map.of("JAVA_HOME", System.getProperty("java.home"), "JAR", JAR.toString()));
    }

    public Shell with(String name, Object value) {
        var more = new HashMap<>(environment);
        more.put(name, value.toString());
        return new Shell(folder, more);
    }

    /** The line travels in a file, so its accents do not depend on the locale of the tests. */
    public Run run(String line) throws IOException, InterruptedException {
        Path script = Files.writeString(Files.createTempFile("kata", ".sh"), line);
        Path out = Files.createTempFile("kata", ".out");
        Path err = Files.createTempFile("kata", ".err");
        var builder = new ProcessBuilder("/bin/sh", script.toString())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        Process shell = builder.start();
        try {
            shell.getOutputStream().close();
            assertThat(shell.waitFor(20, TimeUnit.MINUTES)).as(line + " ends").isTrue();
            return new Run(shell.exitValue(), text(out), text(err));
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
            for (Path file : new Path[] {script, out, err}) {
                Files.delete(file);
            }
        }
    }

    /** What a line that must succeed prints. */
    public String out(String line) throws IOException, InterruptedException {
        Run run = run(line);
        assertThat(run.exitCode()).as("%s%n%s%s", line, run.out(), run.err()).isZero();
        return run.out();
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
