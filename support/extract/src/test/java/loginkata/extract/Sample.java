package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import loginkata.extract.program.Javac;
import loginkata.extract.program.Member;
import loginkata.extract.project.Project;

/** A small program in a folder. Its class {@code Main} has a method {@code run()} that tells what it observed. */
final class Sample {
    private final Path folder;
    private final Path sources;

    Sample(Path folder, Map<String, String> files) throws IOException {
        this.folder = Files.createDirectories(folder).toRealPath();
        this.sources = this.folder.resolve("src");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(file(file.getKey()).getParent());
            Files.writeString(file(file.getKey()), file.getValue());
        }
    }

    Path file(String name) {
        return sources.resolve(name).normalize();
    }

    Request request(String file, String members) {
        return new Request(
                file(file),
                Optional.empty(),
                new Selection.Members(members),
                Optional.of("Part"),
                Optional.empty(),
                false);
    }

    Outcome extract(Request request) throws IOException {
        return new Extractor(Project.of(request.file(), List.of(sources), List.of()), Progress.SILENT).extract(request);
    }

    /** The signatures of all the members of the class that the request is about. */
    List<String> members(Request request) throws IOException {
        Project project = Project.of(request.file(), List.of(sources), List.of());
        try (var javac = new Javac(project)) {
            return Extractor.owner(javac.compile(project.read(false), done -> {}), request).members().stream()
                    .map(Member::signature)
                    .toList();
        }
    }

    String text() throws IOException {
        var text = new StringBuilder();
        for (Path file : javaFiles()) {
            text.append("--- ").append(sources.relativize(file)).append('\n').append(Files.readString(file));
        }
        return text.toString();
    }

    /** Compiles with plain javac and runs in a class loader of its own. */
    String run() throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        List<String> arguments = new ArrayList<>(List.of(
                "-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", classes.toString(), "-d", classes.toString()));
        javaFiles().forEach(file -> arguments.add(file.toString()));
        var errors = new ByteArrayOutputStream();
        int exitCode = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(exitCode).as("%s%n%s", errors, text()).isZero();
        try (var loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
            return String.valueOf(loader.loadClass("Main").getMethod("run").invoke(null));
        } catch (InvocationTargetException failure) {
            throw new AssertionError(text(), failure.getCause());
        }
    }

    private List<Path> javaFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }
}
