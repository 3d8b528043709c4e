package loginkata.encore.search;

import co.elastic.clients.elasticsearch._types.mapping.DynamicMapping;
import co.elastic.clients.elasticsearch._types.mapping.TypeMapping;
import loginkata.encore.history.Attempt;
import loginkata.encore.history.LoginHistory.Entry;
import loginkata.platform.Reply;

/** An attempt as the index holds it: the fields that a search looks at, and the entry that it gives back. */
record Document(long id, String user, Reply.Status outcome, String words, Entry entry) {
    static final TypeMapping MAPPING = TypeMapping.of(mapping -> mapping.dynamic(DynamicMapping.False)
            .properties("id", field -> field.long_(type -> type))
            .properties("user", field -> field.keyword(type -> type))
            .properties("outcome", field -> field.keyword(type -> type))
            .properties("words", field -> field.text(type -> type)));

    static Document of(Entry entry) {
        Attempt attempt = entry.attempt();
        String text = String.join(
                " ", attempt.user(), attempt.device(), attempt.audit(), String.join(" ", attempt.messages()));
        return new Document(entry.id(), attempt.user(), attempt.status(), wordsOf(text), entry);
    }

    /** To Elasticsearch, LOGIN_FAILED is one word, which a search for "failed" would miss. */
    static String wordsOf(String text) {
        return text.replace('_', ' ');
    }
}
