package loginkata.extract.project;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.extract.text.Refusal;

/** The Maven module that a file belongs to. */
public final class Maven {
    private static final String LIST_LIBRARIES =
            "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    private static final int PATIENCE_MINUTES = 10;

    private final Path file;
    private final Path module;

    private Maven(Path file, Path module) {
        this.file = file;
        this.module = module;
    }

    public static Optional<Maven> around(Path file) {
        return Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .filter(Pom::isIn)
                .findFirst()
                .map(module -> new Maven(file, module));
    }

    /**
     * Asks Maven for the libraries.
     *
     * @param build compiles first, which writes to {@code target}; generated sources and sibling modules need that
     */
    public Project project(boolean build) throws IOException {
        Pom pom = Pom.in(module);
        List<Path> classpath = build || pom.mayHaveLibraries() ? libraries(build) : List.of();
        List<Path> sources = new ArrayList<>(pom.sources());
        List<Path> tests = pom.tests();
        if (tests.stream().anyMatch(file::startsWith)) {
            sources.addAll(tests);
        } else if (sources.stream().noneMatch(file::startsWith)) {
            sources.add(Folders.sourceRoot(file));
        }
        return new Project(sources, tests, classpath, encoding(), top());
    }

    /** The folder of the whole build. */
    Path top() {
        Path top = module;
        for (Path above = module.getParent(); above != null; above = above.getParent()) {
            if (Pom.isIn(above) && Pom.in(above).hasModule(top)) {
                top = above;
            }
        }
        return top;
    }

    Charset encoding() {
        return Pom.in(module).encoding().or(() -> Pom.in(top()).encoding()).orElse(StandardCharsets.UTF_8);
    }

    private List<Path> libraries(boolean build) throws IOException {
        Path list = Files.createTempFile("extract", ".classpath");
        Path log = Files.createTempFile("extract", ".log");
        try {
            List<String> command = new ArrayList<>(List.of(File.separatorChar == '\\' ? "mvn.cmd" : "mvn", "-B", "-q"));
            if (build && !top().equals(module)) {
                command.addAll(List.of("-pl", top().relativize(module).toString(), "-am"));
            }
            if (build) {
                command.add("compile");
            }
            // Each module overwrites the list, and ours is built last.
            command.addAll(List.of(
                    LIST_LIBRARIES,
                    "-Dmdep.outputFile=" + list,
                    "-Dmdep.regenerateFile=true",
                    "-DoutputEncoding=UTF-8"));
            run(command, build ? top() : module, log);
            return Stream.of(Files.readString(list).strip().split(File.pathSeparator))
                    .filter(entry -> !entry.isEmpty())
                    .map(Path::of)
                    .toList();
        } finally {
            Files.deleteIfExists(list);
            Files.deleteIfExists(log);
        }
    }

    private void run(List<String> command, Path folder, Path log) throws IOException {
        Process maven;
        try {
            var builder = new ProcessBuilder(command);
            builder.environment().putIfAbsent("MAVEN_OPTS", QUICK_START);
            maven = builder.directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.to(log.toFile()))
                    .start();
        } catch (IOException missing) {
            throw failure("mvn could not be started");
        }
        try {
            maven.getOutputStream().close();
            if (!maven.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
                throw failure("it gave no answer in " + PATIENCE_MINUTES + " minutes");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw failure("it was interrupted");
        } finally {
            maven.destroy();
        }
        if (maven.exitValue() != 0) {
            throw failure(new String(Files.readAllBytes(log), Charset.defaultCharset())
                    .lines()
                    .filter(line -> line.contains("ERROR"))
                    .limit(2)
                    .collect(Collectors.joining(" ")));
        }
    }

    private Refusal failure(String cause) {
        return Refusal.wrongUsage(
                "Maven could not list the libraries of " + module.resolve("pom.xml") + ": " + cause
                        + "\nMend the build, or pass the source folders with --source-path and the libraries with --classpath.");
    }
}
