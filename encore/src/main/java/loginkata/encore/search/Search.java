package loginkata.encore.search;

import co.elastic.clients.elasticsearch._types.SortOrder;
import co.elastic.clients.elasticsearch._types.query_dsl.BoolQuery;
import co.elastic.clients.elasticsearch._types.query_dsl.Operator;
import co.elastic.clients.elasticsearch._types.query_dsl.QueryBuilders;
import co.elastic.clients.elasticsearch.core.SearchRequest;
import co.elastic.clients.elasticsearch.core.SearchResponse;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import loginkata.encore.history.LoginHistory.Entry;
import loginkata.platform.Reply.Status;

/** A question to the index. An empty text or user matches every attempt, and the first page is 1. */
public record Search(String text, String user, Set<Status> outcomes, int page) {
    private static final int PAGE_SIZE = 20;

    /** Elasticsearch pages through the first 10,000 hits only. */
    public static final int LAST_PAGE = 10_000 / PAGE_SIZE;

    /** One page, newest first. The counts cover every outcome, also those that were not asked for. */
    public record Result(long total, int page, int pages, Map<Status, Long> counts, List<Entry> attempts) {}

    SearchRequest requestTo(String index) {
        return SearchRequest.of(search -> search.index(index)
                .allowPartialSearchResults(false)
                .query(byTextAndUser()._toQuery())
                .aggregations("outcomes", count -> count.terms(terms -> terms.field("outcome")))
                .postFilter(filter -> filter.bool(this::byOutcome))
                .sort(sort -> sort.field(field -> field.field("id").order(SortOrder.Desc)))
                .from((page - 1) * PAGE_SIZE)
                .size(PAGE_SIZE));
    }

    Result resultOf(SearchResponse<Document> response) {
        var counts = new EnumMap<Status, Long>(Status.class);
        List.of(Status.values()).forEach(status -> counts.put(status, 0L));
        Objects.requireNonNull(response.aggregations().get("outcomes"))
                .sterms()
                .buckets()
                .array()
                .forEach(bucket -> counts.put(Status.valueOf(bucket.key().stringValue()), bucket.docCount()));
        long total = outcomes.stream()
                .mapToLong(status -> counts.getOrDefault(status, 0L))
                .sum();
        List<Entry> attempts = response.hits().hits().stream()
                .map(hit -> Objects.requireNonNull(hit.source()).entry())
                .toList();
        return new Result(
                total, page, (int) Math.min(LAST_PAGE, (total + PAGE_SIZE - 1) / PAGE_SIZE), counts, attempts);
    }

    /** A match query has no syntax, so whatever the user typed stays text. */
    private BoolQuery byTextAndUser() {
        BoolQuery.Builder all = QueryBuilders.bool();
        if (!text.isBlank()) {
            all.filter(QueryBuilders.match(
                    match -> match.field("words").query(Document.wordsOf(text)).operator(Operator.And)));
        }
        if (!user.isEmpty()) {
            all.filter(QueryBuilders.term(term -> term.field("user").value(user)));
        }
        return all.build();
    }

    private BoolQuery.Builder byOutcome(BoolQuery.Builder any) {
        outcomes.forEach(status ->
                any.should(QueryBuilders.term(term -> term.field("outcome").value(status.name()))));
        return any;
    }
}
