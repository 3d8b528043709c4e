package loginkata.coach.start;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import loginkata.coach.Lines;
import loginkata.coach.Problem;

/** The {@code mvn} on the PATH, in one project. */
record Maven(Path project) {
    private static final int PATIENCE_MINUTES = 20;
    private static final int SHOWN_LINES = 5;

    boolean passes(String... arguments) throws IOException, InterruptedException {
        var command =
                new ArrayList<>(List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "--batch-mode", "--quiet"));
        command.addAll(List.of(arguments));
        Process maven = start(command);
        try {
            maven.getOutputStream().close();
            if (!maven.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw Problem.usage("Maven did not finish in " + PATIENCE_MINUTES
                        + " minutes. Try again on a better network; what it has downloaded is kept.");
            }
            return maven.exitValue() == 0;
        } finally {
            maven.descendants().forEach(ProcessHandle::destroy);
            maven.destroy();
        }
    }

    /** The start of what the last run printed. */
    List<String> errors() throws IOException {
        String log = new String(Files.readAllBytes(log()), Charset.defaultCharset()).replaceAll("\\e\\[[\\d;]*m", "");
        return Lines.quoted(log.lines().filter(line -> !line.isBlank()).toList(), SHOWN_LINES, line -> line);
    }

    private Process start(List<String> command) {
        try {
            return new ProcessBuilder(command)
                    .directory(project.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log().toFile())
                    .start();
        } catch (IOException e) {
            throw Problem.usage("Maven was not found: install Maven 3.8 or newer, so that mvn is on the PATH.");
        }
    }

    private Path log() {
        return project.resolve("maven.log");
    }
}
