package loginkata.encore.search;

import co.elastic.clients.elasticsearch.ElasticsearchAsyncClient;
import co.elastic.clients.elasticsearch._types.Refresh;
import co.elastic.clients.elasticsearch.core.BulkRequest;
import co.elastic.clients.elasticsearch.core.BulkResponse;
import co.elastic.clients.json.jackson.Jackson3JsonpMapper;
import co.elastic.clients.transport.rest_client.RestClientTransport;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import loginkata.encore.history.LoginHistory.Entry;
import org.apache.http.HttpHost;
import org.apache.http.HttpStatus;
import org.elasticsearch.client.RestClient;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Adapts the callbacks of the Elasticsearch client to {@link Mono}. Every failure is a {@link SearchUnavailable}. */
public final class AttemptIndex implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    /** The keys of the database start again with each run, so each run has an index of its own. */
    private final String alias = "logins-" + UUID.randomUUID();

    private final String index = alias + "-data";
    private final ElasticsearchAsyncClient client;
    private final CallMeters meters;

    public AttemptIndex(HttpHost server, MeterRegistry registry) {
        client = new ElasticsearchAsyncClient(
                new RestClientTransport(RestClient.builder(server).build(), new Jackson3JsonpMapper()));
        meters = new CallMeters(registry);
    }

    public Mono<Entry> get(long id) {
        return call("get", () -> client.get(get -> get.index(alias).id(Long.toString(id)), Document.class))
                .mapNotNull(response -> response.source())
                .map(Document::entry);
    }

    public Mono<Search.Result> search(Search search) {
        return call("search", () -> client.search(search.requestTo(alias), Document.class))
                .map(search::resultOf);
    }

    Mono<Boolean> exists() {
        return call("exists", () -> client.indices().exists(exists -> exists.index(alias)))
                .map(response -> response.value());
    }

    Mono<Void> create() {
        return call(
                        "create",
                        () -> client.indices()
                                .create(create -> create.index(index)
                                        .aliases(alias, name -> name)
                                        .mappings(Document.MAPPING)))
                .then();
    }

    /** Adds those that are not there yet. It names the alias, so the server never makes an index without the mapping. */
    Mono<Void> add(List<Entry> entries) {
        var bulk = new BulkRequest.Builder().index(alias).requireAlias(true).refresh(Refresh.True);
        entries.forEach(entry -> bulk.operations(operation ->
                operation.create(create -> create.id(Long.toString(entry.id())).document(Document.of(entry)))));
        BulkRequest request = bulk.build();
        return call("index", () -> client.bulk(request).thenAccept(AttemptIndex::requireAllStored));
    }

    @Override
    public void close() throws IOException {
        call("delete", () -> client.indices().delete(delete -> delete.index(index)))
                .onErrorComplete()
                .block();
        client.close();
    }

    /**
     * The supplier makes each subscription, and so each retry, a new call. The client takes a lock to get a connection,
     * so a call starts on a pool; no thread waits for the answer.
     */
    private <T> Mono<T> call(String name, Supplier<CompletableFuture<T>> request) {
        return Mono.fromFuture(request)
                .subscribeOn(Schedulers.boundedElastic())
                .timeout(TIMEOUT)
                .transform(meters.timed(name))
                .transform(meters::inFlight)
                .onErrorMap(SearchUnavailable::new);
    }

    /** A bulk request succeeds even when its items fail. A conflict means that the item is there already. */
    private static void requireAllStored(BulkResponse response) {
        for (var item : response.items()) {
            if (item.error() != null && item.status() != HttpStatus.SC_CONFLICT) {
                throw new IllegalStateException("Attempt " + item.id() + " was not stored: " + item.error());
            }
        }
    }
}
