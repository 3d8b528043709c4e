package loginkata.encore.web;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;

/** A real Elasticsearch node on loopback, unpacked from its Maven artifact into a temporary folder. */
final class SearchNode implements AutoCloseable {
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
    private static final boolean ROOT = System.getProperty("user.name").equals("root");
    private static final String SETTINGS = """
            discovery.type: single-node
            network.host: 127.0.0.1
            http.port: %d
            transport.port: 0
            xpack.security.enabled: false
            telemetry.tracing.enabled: false
            telemetry.metrics.enabled: false
            cluster.routing.allocation.disk.threshold_enabled: false
            """;
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "ES_JAVA_HOME", System.getProperty("java.home"),
            "ES_JAVA_OPTS", "-Xms256m -Xmx256m -XX:TieredStopAtLevel=1 -Delastic.apm.enabled=false",
            "ELASTIC_APM_ENABLED", "false",
            "ELASTIC_APM_CLOUD_PROVIDER", "none",
            "ELASTIC_APM_DISABLE_SEND", "true");

    private final HttpClient http = HttpClient.newHttpClient();
    private final Path home;
    private final int port;
    private Process process;

    SearchNode() {
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
            home = Files.createTempDirectory("search-node");
            unpack(Path.of(System.getProperty("search-server.zip")));
            Files.writeString(home.resolve("config/elasticsearch.yml"), SETTINGS.formatted(port));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    /** Returns when the node answers. */
    void start() throws IOException {
        Path log = home.resolve("console.log");
        var builder = new ProcessBuilder(command())
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(ENVIRONMENT);
        process = builder.start();
        await().atMost(Duration.ofMinutes(5))
                .ignoreExceptions()
                .until(() -> !process.isAlive()
                        || ask("GET", "/_cluster/health?wait_for_status=yellow").statusCode() == 200);
        if (!process.isAlive()) {
            throw new IOException("The search server stopped at once:\n" + Files.readString(log));
        }
    }

    /** As a power cut would: the node gets no time to tidy up. */
    void kill() {
        if (process != null) {
            List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                    .toList();
            all.forEach(ProcessHandle::destroyForcibly);
            all.forEach(each -> each.onExit().join());
        }
    }

    HttpResponse<String> ask(String method, String path) throws IOException, InterruptedException {
        var request = HttpRequest.newBuilder(URI.create(url() + path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        return http.send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        kill();
        FileSystemUtils.deleteRecursively(home.toFile());
    }

    private List<String> command() {
        var command = new ArrayList<String>();
        if (ROOT) { // Elasticsearch refuses to run as root.
            command.addAll(List.of("sh", "-c", """
                    chown -R nobody . && exec setpriv --reuid=nobody --regid="$(id -g nobody)" --clear-groups "$0"
                    """));
        }
        command.add(home.resolve(WINDOWS ? "bin/elasticsearch.bat" : "bin/elasticsearch")
                .toString());
        return command;
    }

    private void unpack(Path archive) throws IOException {
        try (var zip = FileSystems.newFileSystem(archive);
                Stream<Path> top = Files.list(zip.getPath("/"))) {
            FileSystemUtils.copyRecursively(top.findFirst().orElseThrow(), home);
        }
        try (Stream<Path> scripts = Files.list(home.resolve("bin"))) {
            scripts.forEach(script -> script.toFile().setExecutable(true));
        }
    }
}
