package loginkata.coach.ide;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MINUTES;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** One project, open in the Eclipse JDT language server. That is Eclipse's compiler and Maven import, and VS Code's. */
final class Ide implements AutoCloseable {
    private static final int BUILD_SUCCEEDED = 1;

    private final Path project;
    private final Process server;
    private final Lsp lsp;
    private final Map<Path, List<Marker>> markers = new TreeMap<>();
    private boolean ready;

    /** An error, a warning or a note in the Problems view. */
    record Marker(String place, String message) {}

    Ide(Path project, Path data) throws IOException {
        this.project = project;
        var builder = new ProcessBuilder(
                        "jdtls",
                        "--jvm-arg=-XX:TieredStopAtLevel=1",
                        "-configuration",
                        data + "/configuration",
                        "-data",
                        data + "/data")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // Without a fresh list of Gradle's versions in its cache, the server goes online for one.
        Files.writeString(
                Files.createDirectories(data.resolve("tooling/gradle")).resolve("versions.json"), "[]");
        builder.environment().put("XDG_CACHE_HOME", data.toString());
        server = builder.start();
        // A server that hangs would block a read for ever.
        CompletableFuture.delayedExecutor(15, MINUTES).execute(this::close);
        lsp = new Lsp(server, this::hear);
    }

    void importProject() throws IOException {
        lsp.ask(
                "initialize",
                Map.of(
                        "processId", ProcessHandle.current().pid(),
                        "rootUri", project.toUri().toString(),
                        "capabilities", Map.of(),
                        "initializationOptions", Map.of("settings", settings())));
        lsp.tell("initialized", Map.of());
        lsp.listenUntil(() -> ready);
    }

    /** Builds everything afresh from the saved files, and says whether it compiles. */
    boolean build() throws IOException {
        return lsp.ask("java/buildWorkspace", true).getAsInt() == BUILD_SUCCEEDED;
    }

    /** Waits until there is one. The server reports late after an import, so silence would prove nothing. */
    List<Marker> markers() throws IOException {
        lsp.listenUntil(() -> !markers.values().stream().allMatch(List::isEmpty));
        return markers.values().stream().flatMap(List::stream).toList();
    }

    List<String> testClassPath() throws IOException {
        List<String> arguments = List.of(project.toUri().toString(), "{\"scope\": \"test\"}");
        return lsp
                .ask(
                        "workspace/executeCommand",
                        Map.of("command", "java.project.getClasspaths", "arguments", arguments))
                .getAsJsonObject()
                .getAsJsonArray("classpaths")
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = server.descendants().toList();
        children.forEach(ProcessHandle::destroyForcibly);
        server.destroyForcibly().onExit().join();
    }

    /** Those of a user who has said yes to null analysis, under the project's own, as in VS Code. */
    private JsonObject settings() throws IOException {
        Map<String, Object> jdk = Map.of(
                "name",
                "JavaSE-" + Runtime.version().feature(),
                "path",
                System.getProperty("java.home"),
                "default",
                true);
        JsonObject settings = new Gson()
                .toJsonTree(Map.of(
                        "java.configuration.runtimes",
                        List.of(jdk),
                        "java.autobuild.enabled",
                        false,
                        "java.telemetry.enabled",
                        false,
                        "java.import.gradle.enabled",
                        false,
                        "java.import.maven.offline.enabled",
                        true,
                        "java.compile.nullAnalysis.mode",
                        "automatic",
                        "java.compile.nullAnalysis.nonnull",
                        List.of("org.jspecify.annotations.NonNull"),
                        "java.compile.nullAnalysis.nullable",
                        List.of("org.jspecify.annotations.Nullable"),
                        "java.compile.nullAnalysis.nonnullbydefault",
                        List.of("org.jspecify.annotations.NullMarked")))
                .getAsJsonObject();
        Path own = project.resolve(".vscode/settings.json");
        if (Files.exists(own)) {
            JsonParser.parseString(Files.readString(own, UTF_8))
                    .getAsJsonObject()
                    .asMap()
                    .forEach(settings::add);
        }
        return settings;
    }

    private void hear(String method, JsonElement parameters) {
        if (method.equals("language/status")) {
            ready |= parameters.getAsJsonObject().get("type").getAsString().equals("ServiceReady");
        } else if (method.equals("textDocument/publishDiagnostics")) {
            JsonObject report = parameters.getAsJsonObject();
            Path file = project.relativize(Path.of(URI.create(report.get("uri").getAsString())));
            markers.put(
                    file,
                    report.getAsJsonArray("diagnostics").asList().stream()
                            .map(diagnostic -> markerOf(file, diagnostic.getAsJsonObject()))
                            .toList());
        }
    }

    private static Marker markerOf(Path file, JsonObject diagnostic) {
        int line = diagnostic
                        .getAsJsonObject("range")
                        .getAsJsonObject("start")
                        .get("line")
                        .getAsInt()
                + 1;
        return new Marker(file + ":" + line, diagnostic.get("message").getAsString());
    }
}
