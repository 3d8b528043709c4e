package loginkata.encore.history;

import io.r2dbc.spi.ConnectionFactory;
import io.r2dbc.spi.Readable;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import loginkata.platform.Reply;
import org.springframework.core.io.ClassPathResource;
import org.springframework.r2dbc.connection.R2dbcTransactionManager;
import org.springframework.r2dbc.connection.init.ResourceDatabasePopulator;
import org.springframework.r2dbc.core.DatabaseClient;
import org.springframework.r2dbc.core.DatabaseClient.GenericExecuteSpec;
import org.springframework.transaction.reactive.TransactionalOperator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.core.scheduler.Schedulers;

/** Keeps login attempts in a database, and reads them back as fast as the reader takes them. */
public final class LoginHistory {
    static final int PAGE_SIZE = 50;

    private final DatabaseClient database;
    private final TransactionalOperator transaction;
    private final Sinks.Many<Entry> committed = Sinks.many().multicast().directBestEffort();

    /** An attempt under its generated key, which grows with each. */
    public record Entry(long id, Attempt attempt) {}

    private LoginHistory(ConnectionFactory connections) {
        this.database = DatabaseClient.create(connections);
        this.transaction = TransactionalOperator.create(new R2dbcTransactionManager(connections));
    }

    /** Creates the tables in an empty database. */
    public static Mono<LoginHistory> createIn(ConnectionFactory connections) {
        return new ResourceDatabasePopulator(new ClassPathResource("schema.sql", LoginHistory.class))
                .populate(connections)
                .thenReturn(new LoginHistory(connections));
    }

    /** Writes the attempt with all its messages, or nothing, and emits its id. */
    public Mono<Long> record(Attempt attempt) {
        return insertLogin(attempt)
                .delayUntil(id -> insertMessages(id, attempt.messages()))
                .as(transaction::transactional)
                .doOnNext(id -> announce(new Entry(id, attempt)))
                .as(LoginHistory::offEventLoop);
    }

    /** Newest first. Each page is a query of its own, made on demand, so a slow reader holds no connection. */
    public Flux<Entry> of(String user) {
        return paged(
                Long.MAX_VALUE,
                last -> select("user_id = :user AND id < :id ORDER BY id DESC")
                        .bind("user", user)
                        .bind("id", last));
    }

    /** Everybody's attempts from this id on, oldest first. */
    public Flux<Entry> from(long id) {
        return paged(id - 1, last -> select("id > :id ORDER BY id").bind("id", last));
    }

    /** Each attempt as soon as its transaction has committed. A reader without demand misses it. */
    public Flux<Entry> committed() {
        return committed.asFlux();
    }

    /** A sink takes one thread at a time. */
    private synchronized void announce(Entry entry) {
        var unused = committed.tryEmitNext(entry);
    }

    private Mono<Long> insertLogin(Attempt attempt) {
        return database.sql("""
                        INSERT INTO logins (user_id, device, at, status, address, audit)
                        VALUES (:user, :device, :at, :status, :address, :audit)
                        """)
                .bind("user", attempt.user())
                .bind("device", attempt.device())
                .bind("at", attempt.at())
                .bind("status", attempt.status().name())
                .bind("address", attempt.address().getAddress())
                .bind("audit", attempt.audit())
                .filter(statement -> statement.returnGeneratedValues("id"))
                .map(row -> column(row, "id", Long.class))
                .one();
    }

    private Flux<Void> insertMessages(long loginId, List<String> messages) {
        return Flux.range(0, messages.size())
                .concatMap(position -> database.sql("INSERT INTO messages VALUES (:login, :position, :text)")
                        .bind("login", loginId)
                        .bind("position", position)
                        .bind("text", messages.get(position))
                        .then());
    }

    private GenericExecuteSpec select(String whereAndOrder) {
        return database.sql("""
                        SELECT logins.*,
                               ARRAY(SELECT text FROM messages WHERE login_id = id ORDER BY position) AS messages
                        FROM logins WHERE %s LIMIT :size
                        """.formatted(whereAndOrder)).bind("size", PAGE_SIZE);
    }

    private static Flux<Entry> paged(long start, LongFunction<GenericExecuteSpec> queryAfter) {
        return page(queryAfter.apply(start))
                .expand(page -> page.size() < PAGE_SIZE
                        ? Mono.empty()
                        : page(queryAfter.apply(page.get(PAGE_SIZE - 1).id())))
                .concatMapIterable(Function.identity(), 1);
    }

    private static Mono<List<Entry>> page(GenericExecuteSpec query) {
        return query.map(LoginHistory::entry).all().collectList().as(LoginHistory::offEventLoop);
    }

    /**
     * H2's R2DBC driver only looks asynchronous: it runs SQL on the thread that subscribes, requests or cancels. The
     * cache keeps the last two from reaching it, and so no open connection waits for a reader's demand.
     */
    private static <T> Mono<T> offEventLoop(Mono<T> work) {
        return work.subscribeOn(Schedulers.boundedElastic()).cache();
    }

    private static Entry entry(Readable row) {
        return new Entry(
                column(row, "id", Long.class),
                new Attempt(
                        column(row, "user_id", String.class),
                        column(row, "device", String.class),
                        column(row, "at", Instant.class),
                        Reply.Status.valueOf(column(row, "status", String.class)),
                        address(column(row, "address", byte[].class)),
                        column(row, "audit", String.class),
                        Stream.of(column(row, "messages", Object[].class))
                                .map(String.class::cast)
                                .toList()));
    }

    private static InetAddress address(byte[] bytes) {
        try {
            return InetAddress.getByAddress(bytes);
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address of " + bytes.length + " bytes is neither IPv4 nor IPv6.", e);
        }
    }

    private static <T> T column(Readable row, String name, Class<T> type) {
        return Objects.requireNonNull(row.get(name, type), name);
    }
}
