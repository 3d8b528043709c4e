package loginkata.encore.web;

import io.micrometer.core.instrument.MeterRegistry;
import loginkata.encore.history.LoginHistory;
import loginkata.encore.search.AttemptIndex;
import loginkata.encore.search.Indexer;
import org.apache.http.HttpHost;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The parts that exist only when a property names a search server. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnProperty(SearchWiring.URL)
final class SearchWiring {
    static final String URL = "search.url";

    @Bean
    AttemptIndex index(@Value("${" + URL + "}") String url, MeterRegistry registry) {
        if (!url.matches("https?://([\\w.-]+|\\[[0-9a-fA-F:]+]):\\d{1,5}/?")) {
            throw new InvalidConfigurationPropertyValueException(
                    URL, url, "Give a scheme, a host and a port, and nothing more, as in http://127.0.0.1:9200.");
        }
        return new AttemptIndex(HttpHost.create(url.replaceFirst("/$", "")), registry);
    }

    @Bean
    Indexer indexer(LoginHistory history, AttemptIndex index) {
        return new Indexer(history, index);
    }
}
