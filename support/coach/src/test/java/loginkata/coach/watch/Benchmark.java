package loginkata.coach.watch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times {@code kata watch} and a cold {@code kata check} beside {@code mvn -o -q test}, on one workspace in one run.
 * Run it from the checkout with {@code java Benchmark.java [REF [SAVES]]}. It needs {@code sh} and {@code ps}.
 */
final class Benchmark {
    private static final int ROUNDS = 5;
    private static final String GREETING = "Good morning";

    private final Path workspace;
    private final Path file;
    private final String source;
    private final List<Double> maven = new ArrayList<>();
    private final List<Double> check = new ArrayList<>();
    private final List<Double> watch = new ArrayList<>();
    private final List<Double> megabytes = new ArrayList<>();
    private int edits;

    private Benchmark(Path workspace) throws IOException {
        this.workspace = workspace;
        try (Stream<Path> files = Files.walk(workspace.resolve("src/main/java"))) {
            file = files.filter(Benchmark::greets).findFirst().orElseThrow();
        }
        source = Files.readString(file);
    }

    public static void main(String[] args) throws Exception {
        String ref = args.length > 0 ? args[0] : "legacy";
        int saves = args.length > 1 ? Integer.parseInt(args[1]) : 500;
        Path workspace = Files.createTempDirectory("kata-benchmark");
        boolean met;
        try {
            run(Path.of("."), "sh", "kata", "start", workspace.toString());
            run(workspace, "sh", "kata", "goto", ref);
            run(workspace, "mvn", "-q", "test");
            var benchmark = new Benchmark(workspace);
            benchmark.timeColdRuns();
            benchmark.timeSaves(saves);
            met = benchmark.report();
        } finally {
            try (Stream<Path> files = Files.walk(workspace)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
        System.exit(met ? 0 : 1);
    }

    private void timeColdRuns() throws Exception {
        for (int round = 1; round <= ROUNDS; round++) {
            System.err.println("mvn and check, round " + round + " of " + ROUNDS);
            edit(false);
            maven.add(run(workspace, "mvn", "-o", "-q", "test"));
            edit(false);
            check.add(run(workspace, "sh", "kata", "check"));
        }
    }

    /** Every fifth save changes behaviour, so a stale verdict would be noticed. */
    private void timeSaves(int saves) throws Exception {
        Process process = new ProcessBuilder("sh", "kata", "watch", "--json")
                .directory(workspace.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader verdicts = process.inputReader(UTF_8)) {
            awaitTests(verdicts.readLine(), verdicts);
            for (int save = 1; save <= saves; save++) {
                // Uneven, so that the saves do not fall into step with the watch.
                Thread.sleep(200 + save * 7L % 50);
                boolean changing = save % 5 == 0;
                long start = System.nanoTime();
                edit(changing);
                String verdict = verdicts.readLine();
                watch.add(secondsSince(start));
                if (!String.valueOf(verdict)
                        .contains(changing ? "\"behaviour\":\"changed\"" : "\"behaviour\":\"same\"")) {
                    throw new IllegalStateException("Save " + save + " got the wrong verdict: " + verdict);
                }
                megabytes.add(residentMegabytes(process));
                awaitTests(verdict, verdicts);
                if (save % 50 == 0) {
                    System.err.println("watch, save " + save + " of " + saves);
                }
            }
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private boolean report() {
        double watchRatio = quantile(maven, 0.5) / quantile(watch, 0.5);
        double checkRatio = quantile(maven, 0.5) / quantile(check, 0.5);
        int fifth = Math.max(1, megabytes.size() / 5);
        double early = quantile(
                megabytes
                        .subList(Math.min(fifth, megabytes.size() - fifth), megabytes.size())
                        .subList(0, fifth),
                0.5);
        double late = quantile(megabytes.subList(megabytes.size() - fifth, megabytes.size()), 0.5);
        double peak = quantile(megabytes, 1);
        print("Java %s, %d cores", Runtime.version(), Runtime.getRuntime().availableProcessors());
        print("mvn -o -q test  median %.2f s", quantile(maven, 0.5));
        print("kata check      median %.2f s, %.1f times faster (target 2)", quantile(check, 0.5), checkRatio);
        print("kata watch      median %.3f s, %.1f times faster (target 20)", quantile(watch, 0.5), watchRatio);
        print("                first save %.3f s, 95th percentile %.3f s", watch.get(0), quantile(watch, 0.95));
        print("memory          second fifth %.0f MB, last fifth %.0f MB, peak %.0f MB (target 700)", early, late, peak);
        return watchRatio >= 20 && checkRatio >= 2 && peak < 700 && late < early * 1.1;
    }

    /** No two saves compile to the same classes. */
    private void edit(boolean changingBehaviour) throws IOException {
        String text = changingBehaviour ? source.replace(GREETING, GREETING + " to you") : source;
        int end = text.lastIndexOf('}');
        Files.writeString(file, text.substring(0, end) + "    static final int EDIT = " + ++edits + ";\n}\n");
    }

    private static void awaitTests(String verdict, BufferedReader verdicts) throws IOException {
        if (String.valueOf(verdict).contains("\"state\":\"running\"")) {
            verdicts.readLine();
        }
    }

    /** Of the coach and its workers together. */
    private static double residentMegabytes(Process coach) throws IOException {
        String ids = Stream.concat(Stream.of(coach.toHandle()), coach.descendants())
                .map(process -> String.valueOf(process.pid()))
                .collect(Collectors.joining(","));
        try (BufferedReader kilobytes =
                new ProcessBuilder("ps", "-o", "rss=", "-p", ids).start().inputReader(UTF_8)) {
            return kilobytes
                            .lines()
                            .mapToLong(line -> Long.parseLong(line.strip()))
                            .sum()
                    * 1024
                    / 1e6;
        }
    }

    private static double run(Path folder, String... command) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
        }
        return secondsSince(start);
    }

    private static boolean greets(Path file) {
        try {
            return Files.isRegularFile(file) && Files.readString(file).contains('"' + GREETING);
        } catch (IOException e) {
            return false;
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
