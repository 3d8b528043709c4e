package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Checks a throwaway workspace to learn which classes a check loads, and lets the JVM archive them. */
final class Rehearsal {
    private static final String LIST = "-XX:DumpLoadedClassList=";

    private Rehearsal() {}

    static Path archive(Path workspace) throws IOException, InterruptedException {
        java(
                workspace,
                LIST + "coach.txt",
                "-D" + ClassArchive.FOR_THE_WORKER + "=" + LIST + "worker.txt",
                "-jar",
                Workspace.JAR,
                "check");
        List<String> lines = new ArrayList<>();
        for (String list : List.of("coach.txt", "worker.txt")) {
            lines.addAll(Files.readAllLines(workspace.resolve(list), ISO_8859_1));
        }
        // Each list numbers its own classes. One with a source came from another loader, such as the shop's.
        List<String> both = lines.stream()
                .filter(line -> !line.contains(" source: "))
                .map(line -> line.replaceFirst(" id: .*", ""))
                .distinct()
                .toList();
        Files.write(workspace.resolve("both.txt"), both, ISO_8859_1);
        java(
                workspace,
                "-Xshare:dump",
                "-XX:SharedClassListFile=both.txt",
                "-XX:SharedArchiveFile=both.jsa",
                "-cp",
                Workspace.JAR);
        return workspace.resolve("both.jsa");
    }

    private static void java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            if (!process.waitFor(1, MINUTES) || process.exitValue() != 0) {
                throw new IOException(command + " failed");
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
