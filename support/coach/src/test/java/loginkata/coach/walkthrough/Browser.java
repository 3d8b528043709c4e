package loginkata.coach.walkthrough;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Headless Chromium, through the chromedriver on the PATH. It speaks WebDriver itself, because Maven would download
 * Selenium for every learner who only builds the coach.
 */
final class Browser implements AutoCloseable {
    static final String TAB = "\uE004";
    static final String ENTER = "\uE007";
    static final String ESCAPE = "\uE00C";
    static final String END = "\uE010";
    static final String HOME = "\uE011";
    static final String LEFT = "\uE012";
    static final String RIGHT = "\uE014";

    private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");

    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final Process driver;
    private final String session;

    Browser() throws IOException {
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .start();
        try {
            String sessions = "http://localhost:" + port(driver.inputReader(StandardCharsets.UTF_8)) + "/session";
            JsonElement created = send("POST", sessions, Map.of("capabilities", Map.of("alwaysMatch", capabilities())));
            session =
                    sessions + "/" + created.getAsJsonObject().get("sessionId").getAsString();
        } catch (RuntimeException e) {
            driver.destroy();
            throw e;
        }
    }

    /** Loads it afresh, even if only the part after the # differs. */
    void open(String url) {
        post("/url", Map.of("url", "about:blank"));
        post("/url", Map.of("url", url));
    }

    void screen(int width, int height) {
        devTools(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void preferColours(String scheme) {
        devTools(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    }

    void press(String... keys) {
        for (String key : keys) {
            var strokes = List.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key));
            post("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
        }
    }

    /** The value of a JavaScript expression, once the events that are under way have been handled. */
    JsonElement evaluate(String expression) {
        String script = "return new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => "
                + expression + ")";
        return post("/execute/sync", Map.of("script", script, "args", List.of()));
    }

    List<String> texts(String selector) {
        JsonElement texts =
                evaluate("[...document.querySelectorAll('" + selector + "')].map(found => found.textContent)");
        return texts.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    /** Script errors and refused requests since the last call. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser")).getAsJsonArray().asList().stream()
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() {
        try {
            send("DELETE", session, Map.of());
        } finally {
            driver.destroy();
        }
    }

    private static String port(BufferedReader output) {
        return output.lines()
                .map(STARTED::matcher)
                .filter(line -> line.find())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("chromedriver did not start"))
                .group(1);
    }

    private static Map<String, Object> capabilities() {
        var flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update"));
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        return Map.of("goog:chromeOptions", Map.of("args", flags), "goog:loggingPrefs", Map.of("browser", "WARNING"));
    }

    private void devTools(String command, Map<String, Object> parameters) {
        post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
    }

    private JsonElement post(String path, Map<String, Object> body) {
        return send("POST", session + path, body);
    }

    private JsonElement send(String method, String url, Map<String, Object> body) {
        var request = HttpRequest.newBuilder(URI.create(url))
                .timeout(Duration.ofMinutes(2))
                .method(method, HttpRequest.BodyPublishers.ofString(new Gson().toJson(body)))
                .build();
        HttpResponse<String> response =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response.body());
        }
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
