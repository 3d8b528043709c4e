package loginkata.coach.build;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.net.scenario.TextFile;

/** The {@code mvn} on the PATH, in one project. */
public final class Maven {
    public static final String INSTALL = "install Maven 3.8 or newer, so that mvn is on the PATH.";

    private static final int PATIENCE_MINUTES = 20;
    private static final String ERROR = "[ERROR] ";

    /** How a run ended, and the lines that it printed. */
    public record Outcome(boolean passed, List<String> log) {
        /** What Maven complained of, without its advice on switches. */
        public List<String> errors() {
            List<String> errors = log.stream()
                    .filter(line -> line.startsWith(ERROR))
                    .map(line -> line.substring(ERROR.length())
                            .replace(" -> [Help 1]", "")
                            .strip())
                    .takeWhile(line -> !line.startsWith("To see the full stack trace"))
                    .filter(line -> !line.isEmpty())
                    .toList();
            return errors.isEmpty() ? log : errors;
        }
    }

    private final Path program;
    private final Path project;

    private Maven(Path program, Path project) {
        this.program = program;
        this.project = project;
    }

    /** Empty if Maven is not installed. */
    public static Optional<Maven> in(Path project) {
        String name = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> new File(folder.replace("\"", ""), name))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> new Maven(file.toPath().toAbsolutePath(), project));
    }

    public Outcome run(String... arguments) {
        var command = new ArrayList<>(List.of(program.toString(), "--batch-mode"));
        command.addAll(List.of(arguments));
        try {
            Path log = Files.createTempFile("kata-maven", ".log");
            try {
                boolean passed = passes(command, log);
                String text = TextFile.decode(Files.readAllBytes(log)).replaceAll("\\e\\[[\\d;]*m", "");
                return new Outcome(
                        passed, text.lines().filter(line -> !line.isBlank()).toList());
            } finally {
                log.toFile().delete();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean passes(List<String> command, Path log) throws IOException {
        var builder = new ProcessBuilder(command)
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process maven = builder.start();
        try {
            maven.getOutputStream().close();
            if (!maven.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw Problem.usage("Maven did not finish in " + PATIENCE_MINUTES
                        + " minutes. Try again on a better network; what it has downloaded is kept.");
            }
            return maven.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            maven.descendants().forEach(ProcessHandle::destroy);
            maven.destroy();
        }
    }
}
