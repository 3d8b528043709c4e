package loginkata.xray.scan;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Times {@code kata xray} against PMD's GodClass rule on one tree, as fresh processes in turn. See docs/xray.md. */
final class Benchmark {
    private static final int ROUNDS = 3;

    private record Run(double seconds, long peakMegabytes) {}

    private Benchmark() {}

    public static void main(String[] args) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classpath = System.getProperty("java.class.path");
        List<Run> xray = new ArrayList<>();
        List<Run> pmd = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            xray.add(run("./kata", "xray", args[0], "--json"));
            pmd.add(run(java, "-cp", classpath, GodClassRule.class.getName(), args[0]));
        }
        report("kata xray", xray);
        report("PMD's rule", pmd);
    }

    private static Run run(String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        if (process.exitValue() != 0) {
            throw new IOException("This failed: " + String.join(" ", command));
        }
        return new Run((System.nanoTime() - start) / 1e9, peak);
    }

    /** Zero where there is no /proc, and once the process is gone. */
    private static long peakMegabytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
                    .sum();
        } catch (IOException gone) {
            return 0;
        }
    }

    private static void report(String name, List<Run> runs) {
        runs.sort(Comparator.comparingDouble(Run::seconds));
        long peak = runs.stream().mapToLong(Run::peakMegabytes).max().orElseThrow();
        System.out.printf(
                "%-11s median %.1f s, peak %d MB%n", name, runs.get(ROUNDS / 2).seconds(), peak);
    }
}
