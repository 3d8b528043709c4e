package loginkata.encore.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchWiringTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "127.0.0.1:9200", "ftp://127.0.0.1:9200", "http://127.0.0.1:9200/logins"})
    void an_address_that_cannot_be_used_gets_an_example(String url) {
        assertThatThrownBy(() -> new SearchWiring().index(url, new SimpleMeterRegistry()))
                .hasMessageContainingAll("search.url", "as in http://127.0.0.1:9200");
    }
}
