package loginkata.coach.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.workspace.ClassArchive;

/** How a worker process is started. The class path must hold this package. */
public record Jvm(Path folder, List<String> classPath, int heapMegabytes, List<String> options) {
    private static final List<String> ALWAYS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData",
            "-Xms64m",
            "-XX:MetaspaceSize=96m",
            "-XX:+ExitOnOutOfMemoryError",
            // In a warm JVM an exception would otherwise lose its place.
            "-XX:-OmitStackTraceInFastThrow",
            "-XX:+UseSerialGC");

    /** javac has just made the shop's classes, and verifying H2's again would slow every start. */
    private static final List<String> WITHOUT_VERIFYING =
            List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote");

    static Jvm likeTheCoach(Path folder) {
        List<String> classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .toList();
        List<String> options = new ArrayList<>(WITHOUT_VERIFYING);
        Optional.ofNullable(System.getProperty(ClassArchive.FOR_THE_WORKER)).ifPresent(options::add);
        return new Jvm(folder, classPath, 128, options);
    }

    Process start() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ALWAYS);
        command.add("-Xmx" + heapMegabytes + "m");
        command.addAll(options);
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), Host.class.getName()));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        // These may name another collector or a debugger's port, and then the JVM would not start.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("APPROVALTESTS_DISABLE_SCRIPT_DOWNLOADS", "1");
        try {
            return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        } catch (IOException e) {
            throw Problem.usage("Could not start a second Java process in " + folder + ": " + Problem.describe(e));
        }
    }
}
