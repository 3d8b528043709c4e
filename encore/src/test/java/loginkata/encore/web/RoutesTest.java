package loginkata.encore.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static loginkata.encore.web.RunningService.PATIENCE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.springframework.http.MediaType.APPLICATION_NDJSON;

import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import loginkata.encore.history.Attempt;
import loginkata.encore.history.LoginHistory.Entry;
import loginkata.platform.Reply.Status;
import loginkata.platform.sandbox.SampleUser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.http.ProblemDetail;
import org.springframework.test.web.reactive.server.WebTestClient.ResponseSpec;
import reactor.core.publisher.Flux;
import reactor.test.StepVerifier;
import tools.jackson.databind.JsonNode;

/** The tests share one service, so those that leave a trace each take a user of their own. */
class RoutesTest {
    @AutoClose
    private static final RunningService SERVICE = new RunningService();

    @AfterEach
    void leaveNobodyOnline() {
        SERVICE.part(Shop.class).faults().mend("database");
        SampleUser.ALL.forEach(user -> SERVICE.part(Shop.class).logOut(user.id(), "phone"));
    }

    @Test
    void the_service_listens_on_loopback_only() {
        assertThat(SERVICE.part(ServerProperties.class).getAddress().isLoopbackAddress())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /attempts                  | 503 | Search is off.
            /attempts/1                | 503 | Search is off.
            /attempts/first            | 400 | The id must be a whole number
            /attempts/-1               | 400 | The id must be a whole number
            /attempts?outcome=fine     | 400 | "outcome" must be ok, refused or unavailable.
            /attempts?page=0           | 400 | "page" must be from 1 to 500.
            /attempts?page=501         | 400 | "page" must be from 1 to 500.
            /attempts?page=two         | 400 | "page" must be a whole number.
            /attempts?text={long}      | 400 | "text" is longer than 200 characters.
            /attempts?user={long}      | 400 | "user" is longer than 40 characters.
            """)
    void a_search_that_cannot_be_made_gets_the_reason(String path, int status, String reason) {
        ResponseSpec response =
                SERVICE.get(path, "x".repeat(201)).expectStatus().isEqualTo(status);

        assertThat(body(response, ProblemDetail.class).getDetail()).startsWith(reason);
    }

    @Test
    void a_login_is_answered_with_the_messages_for_that_device_alone() {
        SERVICE.logIn("bob", "bob-secret");

        Routes.Answer answer =
                body(SERVICE.logIn("cem", "cem-secret").expectStatus().isOk(), Routes.Answer.class);

        assertThat(answer.text()).isEqualTo("Logged in.");
        assertThat(answer.messages().get(0)).startsWith("Guten Morgen, Cem");
        assertThat(answer.messages()).doesNotContain("cem is online.");
        assertThat(body(SERVICE.get("/online"), String[].class)).containsExactly("bob", "cem");
    }

    @Test
    void the_stream_gives_the_present_list_and_then_each_change() {
        SERVICE.logIn("zoë", "zoë-secret");

        StepVerifier.create(
                        SERVICE.get("/online/events").returnResult(String.class).getResponseBody())
                .expectNext("[\"zoë\"]")
                .then(() -> SERVICE.logIn("ada", "ada-secret"))
                .expectNext("[\"ada\",\"zoë\"]")
                .then(() -> SERVICE.logOut("zoë").expectStatus().isOk())
                .expectNext("[\"ada\"]")
                .thenCancel()
                .verify(PATIENCE);
    }

    @Test
    void each_outcome_has_its_status_and_is_counted() {
        List<Double> before =
                Stream.of("ok", "refused", "unavailable").map(RoutesTest::count).toList();

        SERVICE.logIn("gus", "gus-secret").expectStatus().isOk();
        SERVICE.logIn("gus", "a guess").expectStatus().isForbidden();
        SERVICE.logIn("eve", "eve-secret").expectStatus().isForbidden();
        SERVICE.part(Shop.class).faults().failAfter("database", 0);
        SERVICE.logIn("gus", "gus-secret").expectStatus().isEqualTo(503);

        assertThat(Stream.of("ok", "refused", "unavailable").map(RoutesTest::count))
                .containsExactly(before.get(0) + 1, before.get(1) + 2, before.get(2) + 1);
        assertThat(metric("logins.in.flight", "VALUE")).isZero();
    }

    @Test
    void a_users_history_is_a_list_or_a_stream_with_the_newest_first() {
        SERVICE.logIn("ida", "a guess");
        SERVICE.logIn(" IDA ", "ida-secret");

        List<Entry> streamed = SERVICE.client()
                .get()
                .uri("/users/ida/logins")
                .accept(APPLICATION_NDJSON)
                .exchange()
                .expectHeader()
                .contentTypeCompatibleWith(APPLICATION_NDJSON)
                .returnResult(Entry.class)
                .getResponseBody()
                .collectList()
                .block(PATIENCE);

        assertThat(streamed).map(Entry::attempt).map(Attempt::status).containsExactly(Status.OK, Status.REFUSED);
        assertThat(streamed.get(0).attempt().messages().get(0)).contains("Unread mail: 3.");
        assertThat(streamed.get(1).attempt().audit()).isEqualTo("LOGIN_FAILED ida");
        assertThat(body(SERVICE.get("/users/ida/logins"), Entry[].class)).containsExactlyElementsOf(streamed);
    }

    @Test
    void a_password_typed_as_the_name_stays_out_of_the_history() {
        SERVICE.logIn("dana-secret", "dana").expectStatus().isForbidden();

        assertThat(body(SERVICE.get("/users/dana-secret/logins"), Entry[].class))
                .isEmpty();
    }

    static Stream<Arguments> badBodies() {
        String notAnObject = "must be one JSON object";
        return Stream.of(
                arguments(Map.of(), "\"device\" is missing or empty. \"password\" is missing or empty. \"user\" is"),
                arguments(login(" ", "x", "phone"), "\"user\" is missing or empty."),
                arguments(login("a".repeat(41), "x", "phone"), "\"user\" is longer than 40 characters."),
                arguments(login("ada", "x".repeat(201), "phone"), "\"password\" is longer than 200 characters."),
                arguments(login("ada", "x", "p".repeat(41)), "\"device\" is longer than 40 characters."),
                arguments(login("ada", "x", "phone\nLOGIN_OK eve"), "\"device\" holds a line break"),
                arguments("{\n\"user\": ada}", "line 2"),
                arguments("{\"user\": [\"ada\"]}", notAnObject),
                arguments("{\"user\": \"zoë\"}".getBytes(ISO_8859_1), "UTF-8"),
                arguments("{} {}", notAnObject),
                arguments("[".repeat(5000), notAnObject),
                arguments("null", notAnObject),
                arguments("", notAnObject));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badBodies")
    void a_bad_body_gets_400_and_the_reason(Object body, String reason) {
        assertThat(reason(SERVICE.post("/login", body), 400)).contains(reason);
    }

    @Test
    void a_body_with_a_byte_order_mark_and_loose_accents_is_read() {
        String body = "\uFEFF{\r\n\t\"user\": \"zoë\", \"password\": \"zoë-secret\", \"device\": \"phone\"}\r\n";

        SERVICE.post("/login", Normalizer.normalize(body, Normalizer.Form.NFD).getBytes(UTF_8))
                .expectStatus()
                .isOk();
    }

    @Test
    void an_oversized_body_gets_413_whether_or_not_it_tells_its_length() {
        var inChunks = SERVICE.client()
                .post()
                .uri("/login")
                .header("Content-Type", "application/json")
                .body(Flux.just(" ".repeat(1000)).repeat(9), String.class);

        assertThat(reason(SERVICE.post("/login", " ".repeat(10_000)), 413)).contains("8192 bytes");
        assertThat(reason(inChunks.exchange(), 413)).contains("8192 bytes");
    }

    @Test
    void a_wrong_route_method_or_media_type_gets_its_reason() {
        var form = SERVICE.client()
                .post()
                .uri("/login")
                .header("Content-Type", "text/plain")
                .bodyValue("ada");

        assertThat(reason(SERVICE.get("/nowhere"), 404)).contains("nowhere");
        assertThat(reason(SERVICE.get("/login"), 405)).contains("POST");
        assertThat(reason(form.exchange(), 415)).contains("application/json");
    }

    private static Map<String, String> login(String user, String password, String device) {
        return Map.of("user", user, "password", password, "device", device);
    }

    private static double count(String outcome) {
        return metric("logins?tag=outcome:" + outcome, "COUNT");
    }

    private static double metric(String name, String statistic) {
        return body(SERVICE.get("/actuator/metrics/" + name), JsonNode.class)
                .get("measurements")
                .valueStream()
                .filter(measurement -> measurement.get("statistic").asString().equals(statistic))
                .findFirst()
                .orElseThrow()
                .get("value")
                .asDouble();
    }

    private static String reason(ResponseSpec response, int status) {
        return body(response.expectStatus().isEqualTo(status), ProblemDetail.class)
                .getDetail();
    }

    private static <T> T body(ResponseSpec response, Class<T> type) {
        return response.expectBody(type).returnResult().getResponseBody();
    }
}
