package loginkata.encore.history;

import static loginkata.encore.history.LoginHistory.PAGE_SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.r2dbc.h2.CloseableConnectionFactory;
import io.r2dbc.h2.H2ConnectionFactory;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import loginkata.encore.history.LoginHistory.Entry;
import loginkata.platform.Reply;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.dao.DataAccessException;
import org.springframework.r2dbc.core.DatabaseClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.test.StepVerifier;

class LoginHistoryTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Instant AT = Instant.parse("2030-01-15T10:00:00.123456789Z");

    private final CloseableConnectionFactory database =
            H2ConnectionFactory.inMemory(UUID.randomUUID().toString());
    private final LoginHistory history = LoginHistory.createIn(database).block();

    @AfterEach
    void close() {
        database.close().block();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 16})
    void an_attempt_comes_back_as_it_was_written(int addressBytes) throws Exception {
        byte[] address = new byte[addressBytes];
        address[0] = (byte) 0xfd;
        var attempt = new Attempt(
                "zoë",
                "'); DROP TABLE logins; -- :user",
                AT,
                Reply.Status.REFUSED,
                InetAddress.getByAddress(address),
                "LOGIN_FAILED zoë 🎲\n".repeat(100_000),
                List.of("zwei", "eins", "drei"));

        long id = history.record(attempt).block();

        assertThat(history.of("zoë").collectList().block()).containsExactly(new Entry(id, attempt));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, PAGE_SIZE, PAGE_SIZE + 1, 2 * PAGE_SIZE})
    void a_user_gets_their_own_attempts_newest_first(int count) {
        history.record(attempt("bob")).block();
        List<Long> ids = record(count, "ada");
        history.record(attempt("bob")).block();

        assertThat(history.of("ada").map(Entry::id).collectList().block())
                .containsExactlyElementsOf(
                        ids.stream().sorted(Comparator.reverseOrder()).toList());
    }

    @Test
    void a_message_that_does_not_fit_rolls_the_whole_attempt_back() {
        StepVerifier.create(history.record(attempt("ada", "fits", "x".repeat(501))))
                .expectError(DataAccessException.class)
                .verify(PATIENCE);

        assertThat(number("SELECT (SELECT COUNT(*) FROM logins) + (SELECT COUNT(*) FROM messages)"))
                .isZero();
    }

    @Test
    void a_reader_that_pauses_holds_no_connection_and_is_not_read_ahead_of() {
        record(6 * PAGE_SIZE, "ada");

        StepVerifier.create(history.of("ada"), 1)
                .expectNextCount(1)
                .expectNoEvent(Duration.ofMillis(300))
                .then(() -> await().atMost(PATIENCE)
                        .untilAsserted(() -> assertThat(borrowedConnections()).isZero()))
                // Whatever has not been fetched by now will not be found.
                .then(() -> execute("DELETE FROM logins"))
                .thenRequest(Long.MAX_VALUE)
                .recordWith(ArrayList::new)
                .thenConsumeWhile(entry -> true)
                .consumeRecordedWith(rest -> assertThat(rest).hasSizeLessThan(2 * PAGE_SIZE))
                .expectComplete()
                .verify(PATIENCE);
    }

    @Test
    void sql_never_runs_on_a_thread_that_must_not_block() {
        // H2 evaluates a CHECK on the thread that writes, and a view on the thread that reads.
        execute("CREATE ALIAS on_event_loop FOR 'reactor.core.scheduler.Schedulers.isInNonBlockingThread'");
        execute("ALTER TABLE messages ADD CHECK (NOT on_event_loop())");
        Mono<Long> write = history.record(attempt("ada", "Hello"));
        assertThat(write.subscribeOn(Schedulers.parallel()).block()).isPositive();

        execute("ALTER TABLE logins RENAME TO all_logins");
        execute("CREATE VIEW logins AS SELECT * FROM all_logins WHERE NOT on_event_loop()");
        assertThat(history.of("ada").count().subscribeOn(Schedulers.parallel()).block())
                .isOne();
    }

    private void execute(String sql) {
        DatabaseClient.create(database).sql(sql).then().block();
    }

    private List<Long> record(int count, String user) {
        return Flux.range(0, count)
                .concatMap(i -> history.record(attempt(user)))
                .collectList()
                .block();
    }

    /** Besides the one that keeps the database open and the one that asks. */
    private long borrowedConnections() {
        return number("SELECT COUNT(*) - 2 FROM information_schema.sessions");
    }

    private long number(String query) {
        return DatabaseClient.create(database)
                .sql(query)
                .mapValue(Long.class)
                .one()
                .block();
    }

    private static Attempt attempt(String user, String... messages) {
        return new Attempt(user, "phone", AT, Reply.Status.OK, InetAddress.getLoopbackAddress(), "", List.of(messages));
    }
}
