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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Times {@code mvn -o -q test}, a cold {@code kata check} and {@code kata watch}, each after an edit. The baseline is
 * the same Maven command in a project with one empty class and one test, in the same run. Run it from the checkout with
 * {@code java Benchmark.java [REF [SAVES]]}. It needs {@code sh} and {@code ps}.
 */
final class Benchmark {
    private static final int ROUNDS = 5;
    private static final String GREETING = "Good morning";
    private static final String BASELINE_POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>loginkata</groupId><artifactId>baseline</artifactId><version>1</version>
              <properties>
                <maven.compiler.release>17</maven.compiler.release>
                <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
              </properties>
              <dependencies><dependency>
                <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId>
                <version>%s</version><scope>test</scope>
              </dependency></dependencies>
              <build><plugins>
                <plugin><artifactId>maven-resources-plugin</artifactId><version>%s</version></plugin>
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>%s</version></plugin>
                <plugin><artifactId>maven-surefire-plugin</artifactId><version>%s</version></plugin>
              </plugins></build>
            </project>
            """;

    private final Path emptyProject;
    private final Path workspace;
    private final Path file;
    private final String source;
    private final List<Double> baseline = new ArrayList<>();
    private final List<Double> maven = new ArrayList<>();
    private final List<Double> check = new ArrayList<>();
    private final List<Double> watch = new ArrayList<>();
    private final List<Double> races = new ArrayList<>();
    private final List<Double> megabytes = new ArrayList<>();
    private int edits;

    private Benchmark(Path emptyProject, Path workspace) throws IOException {
        this.emptyProject = emptyProject;
        this.workspace = workspace;
        try (Stream<Path> files = Files.walk(workspace.resolve("src/main/java"))) {
            file = files.filter(Benchmark::greets).findFirst().orElseThrow();
        }
        source = Files.readString(file);
    }

    public static void main(String[] args) throws Exception {
        String ref = args.length > 0 ? args[0] : "legacy";
        int saves = args.length > 1 ? Integer.parseInt(args[1]) : 20;
        Path folder = Files.createTempDirectory("kata-benchmark");
        boolean met;
        try {
            Path workspace = folder.resolve("workspace");
            run(Path.of("."), "sh", "kata", "start", workspace.toString());
            if (!ref.equals("legacy")) {
                run(workspace, "sh", "kata", "goto", ref);
            }
            run(workspace, "mvn", "-q", "test");
            var benchmark = new Benchmark(emptyProject(folder.resolve("baseline")), workspace);
            benchmark.timeColdRuns();
            benchmark.timeSaves(saves);
            met = benchmark.report();
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
        System.exit(met ? 0 : 1);
    }

    /** With the checkout's versions of JUnit and the plugins, and no other setting. */
    private static Path emptyProject(Path folder) throws Exception {
        String ours = Files.readString(Path.of("pom.xml"));
        Object[] versions = Stream.of("junit", "resources-plugin", "compiler-plugin", "surefire")
                .map(name -> Pattern.compile("<" + name + "\\.version>(.*)<").matcher(ours))
                .map(version -> version.results().findFirst().orElseThrow().group(1))
                .toArray();
        Files.createDirectories(folder.resolve("src/main/java"));
        Files.createDirectories(folder.resolve("src/test/java"));
        Files.writeString(folder.resolve("pom.xml"), BASELINE_POM.formatted(versions));
        Files.writeString(folder.resolve("src/main/java/Empty.java"), "class Empty {}");
        Files.writeString(
                folder.resolve("src/test/java/EmptyTest.java"),
                "class EmptyTest { @org.junit.jupiter.api.Test void exists() { new Empty(); } }");
        run(folder, "mvn", "-q", "test");
        return folder;
    }

    private void timeColdRuns() throws Exception {
        for (int round = 1; round <= ROUNDS; round++) {
            System.err.println("baseline, mvn and check, round " + round + " of " + ROUNDS);
            Files.writeString(emptyProject.resolve("src/main/java/Empty.java"), "class Empty {} // " + round);
            baseline.add(run(emptyProject, "mvn", "-o", "-q", "test"));
            edit(false);
            maven.add(run(workspace, "mvn", "-o", "-q", "test"));
            edit(false);
            check.add(run(workspace, "sh", "kata", "check"));
        }
    }

    /** Every fifth save changes behaviour, so a stale verdict would be noticed. */
    private void timeSaves(int saves) throws Exception {
        System.err.println("watch, " + saves + " saves");
        Process process = new ProcessBuilder("sh", "kata", "watch", "--json")
                .directory(workspace.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader verdicts = process.inputReader(UTF_8)) {
            awaitTheRest(verdicts.readLine(), verdicts);
            for (int save = 1; save <= saves; save++) {
                // Uneven, so that the saves do not fall into step with the watch.
                Thread.sleep(500 + save * 7L % 50);
                boolean changing = save % 5 == 0;
                long start = System.nanoTime();
                edit(changing);
                String verdict = verdicts.readLine();
                watch.add(secondsSince(start));
                if (!String.valueOf(verdict)
                        .contains(changing ? "\"behaviour\":\"changed\"" : "\"behaviour\":\"same\"")) {
                    throw new IllegalStateException("Save " + save + " got the wrong verdict: " + verdict);
                }
                start = System.nanoTime();
                awaitTheRest(verdict, verdicts);
                if (!changing) {
                    races.add(secondsSince(start));
                }
                megabytes.add(residentMegabytes(process));
            }
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    private boolean report() {
        print(
                "Java %s, %d cores, medians",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
        print("baseline        %6.3f s", median(baseline));
        boolean met = meets("mvn -o -q test", maven, 1.7);
        met &= meets("kata check", check, 0.6);
        met &= meets("kata watch", watch, 1 / 25.0);
        print("                first save %.3f s, 95th percentile %.3f s", watch.get(0), quantile(watch, 0.95));
        print("races and tests %6.3f s after the verdict (target for the races alone 1.5 s)", median(races));
        int fifth = Math.max(1, megabytes.size() / 5);
        print(
                "memory          first fifth %.0f MB, last fifth %.0f MB, peak %.0f MB",
                median(megabytes.subList(0, fifth)),
                median(megabytes.subList(megabytes.size() - fifth, megabytes.size())),
                quantile(megabytes, 1));
        return met && median(races) <= 1.5;
    }

    private boolean meets(String what, List<Double> times, double target) {
        double ratio = median(times) / median(baseline);
        print("%-15s %6.3f s, %.3f times the baseline (target %.2f)", what, median(times), ratio, target);
        return ratio <= target;
    }

    /** No two saves compile to the same classes. */
    private void edit(boolean changingBehaviour) throws IOException {
        String text = changingBehaviour ? source.replace(GREETING, GREETING + " to you") : source;
        int end = text.lastIndexOf('}');
        Files.writeString(file, text.substring(0, end) + "    static final int EDIT = " + ++edits + ";\n}\n");
    }

    private static void awaitTheRest(String verdict, BufferedReader verdicts) throws IOException {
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

    private static double median(List<Double> values) {
        return quantile(values, 0.5);
    }

    private static double quantile(List<Double> values, double share) {
        return values.stream().sorted().toList().get((int) Math.round(share * (values.size() - 1)));
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
