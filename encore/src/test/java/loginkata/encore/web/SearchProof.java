package loginkata.encore.web;

import static loginkata.encore.web.RunningService.PATIENCE;
import static loginkata.platform.Reply.Status.OK;
import static loginkata.platform.Reply.Status.REFUSED;
import static loginkata.platform.Reply.Status.UNAVAILABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import loginkata.encore.history.LoginHistory;
import loginkata.encore.history.LoginHistory.Entry;
import loginkata.encore.search.Search.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The search against a real node, under BlockHound. Each test is a new run of the service, whose keys start at 1. */
class SearchProof {
    private static final Hound HOUND = new Hound();

    @AutoClose
    private static final SearchNode NODE = new SearchNode();

    @AutoClose
    private final RunningService service = new RunningService("search.url=" + NODE.url());

    @BeforeAll
    static void startNode() throws IOException {
        NODE.start();
    }

    @AfterEach
    void nothing_has_blocked_an_event_loop() {
        assertThat(HOUND.catches()).isEmpty();
    }

    @Test
    void attempts_are_found_by_id_text_user_and_outcome() {
        service.logIn("ada", "ada-secret");
        service.logIn("ada", "a guess");
        service.logIn("zoë", "zoë-secret");
        awaitTheWholeHistory();

        service.get("/attempts/2").expectBody(Entry.class).isEqualTo(history().get(1));
        service.get("/attempts/4").expectStatus().isNotFound();
        assertThat(ids("?text=failed")).containsExactly(2L);
        assertThat(ids("?text={words}", "guten ZOË")).containsExactly(3L);
        assertThat(ids("?user=Ada")).containsExactly(2L, 1L);
        assertThat(ids("?user=ada&outcome=ok")).containsExactly(1L);
        assertThat(search("?user=ada&outcome=ok").counts()).isEqualTo(Map.of(OK, 1L, REFUSED, 1L, UNAVAILABLE, 0L));
        assertThat(calls("get", "success")).isEqualTo(2);
    }

    @Test
    void what_a_user_types_stays_text() {
        service.logIn("ada", "ada-secret");
        service.post("/login", Map.of("user", "bob", "password", "?", "device", "\"pad\" OR (tv)*"));
        awaitTheWholeHistory();

        for (String syntax : List.of("*", "ad*", "user:ada", "ada OR bob", "/.*/", "\"}},{\"match_all\":{}}", "ad~1")) {
            assertThat(ids("?text={syntax}", syntax)).as(syntax).isEmpty();
            assertThat(ids("?user={syntax}", syntax)).as(syntax).isEmpty();
        }
        assertThat(ids("?text={device}", "\"pad\" OR (tv)*")).containsExactly(2L);
    }

    @Test
    void every_attempt_is_found_once_after_the_node_was_killed_during_logins() throws IOException {
        failToLogIn(10);
        awaitTheWholeHistory();
        CompletableFuture<Void> logins = CompletableFuture.runAsync(() -> failToLogIn(400));
        await().atMost(PATIENCE).until(() -> history().size() > 30);

        NODE.kill();
        try {
            logins.join();
            failToLogIn(300); // More than the queue holds.
            service.logIn("ada", "ada-secret").expectStatus().isOk();
            service.get("/attempts").expectStatus().isEqualTo(503);
            service.get("/attempts/1").expectStatus().isEqualTo(503);
        } finally {
            NODE.start();
        }
        failToLogIn(10);

        assertThat(history()).hasSize(721);
        awaitTheWholeHistory();
        assertThat(calls("index", "failure")).isPositive();
        await().atMost(PATIENCE)
                .until(() -> meters().get("search.calls.in.flight").gauge().value() == 0);
    }

    @Test
    void an_index_that_the_server_has_lost_is_built_again() throws Exception {
        failToLogIn(3);
        awaitTheWholeHistory();

        assertThat(NODE.ask("DELETE", "/" + indexes().get(0)).statusCode()).isEqualTo(200);
        failToLogIn(1);

        awaitTheWholeHistory();
    }

    @Test
    void another_run_shows_none_of_these_attempts_and_leaves_no_index() throws Exception {
        failToLogIn(2);
        awaitTheWholeHistory();
        List<String> before = indexes();

        try (var next = new RunningService("search.url=" + NODE.url() + "/")) {
            next.logIn("ada", "ada-secret");
            await().atMost(PATIENCE)
                    .untilAsserted(() -> assertThat(search(next, "").attempts())
                            .extracting(entry -> entry.attempt().user())
                            .containsExactly("ada"));
            next.get("/attempts/2").expectStatus().isNotFound();
        }

        assertThat(indexes()).isEqualTo(before);
    }

    @Test
    void the_page_searches_and_turns_pages() {
        failToLogIn(20);
        service.post("/login", Map.of("user", "bob", "password", "?", "device", "<b>tv</b>"));
        awaitTheWholeHistory();

        try (var browser = new Browser()) {
            browser.openTab(service.url());
            browser.click("#search form button");
            browser.expect("#found", "21 found, page 1 of 2\\. By outcome: 0 ok, 21 refused, 0 unavailable\\.");
            browser.expect("#attempts", "#21 .* bob on <b>tv</b> .*");
            browser.click("#older");
            browser.expect("#attempts", "#1 [^\n]*");
            browser.type("#search [name=text]", "tv");
            browser.click("#search form button");
            browser.expect("#found", "1 found\\. .*");
        }
    }

    private void failToLogIn(int times) {
        IntStream.range(0, times)
                .forEach(time -> service.logIn("gus", "a guess")
                        .expectStatus()
                        .isForbidden()
                        .expectBody());
    }

    /** All pages of the search, one after another, must be just what the database holds. */
    private void awaitTheWholeHistory() {
        List<Entry> newestFirst = history().stream()
                .sorted(Comparator.comparingLong(Entry::id).reversed())
                .toList();
        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(search("").total()).isEqualTo(newestFirst.size()));
        assertThat(IntStream.rangeClosed(1, search("").pages()).boxed())
                .flatMap(page -> search("?page=" + page).attempts())
                .isEqualTo(newestFirst);
    }

    private List<Entry> history() {
        return service.part(LoginHistory.class).from(1).collectList().block();
    }

    private List<Long> ids(String query, Object... variables) {
        return search(query, variables).attempts().stream().map(Entry::id).toList();
    }

    private Result search(String query, Object... variables) {
        return search(service, query, variables);
    }

    private static Result search(RunningService run, String query, Object... variables) {
        return run.get("/attempts" + query, variables)
                .expectStatus()
                .isOk()
                .expectBody(Result.class)
                .returnResult()
                .getResponseBody();
    }

    private long calls(String call, String outcome) {
        return meters().get("search.calls")
                .tags("call", call, "outcome", outcome)
                .timer()
                .count();
    }

    private MeterRegistry meters() {
        return service.part(MeterRegistry.class);
    }

    private static List<String> indexes() throws IOException, InterruptedException {
        return NODE.ask("GET", "/_cat/indices/logins-*?h=index").body().lines().toList();
    }
}
