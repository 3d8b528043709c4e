package loginkata.shop.welcome;

import static loginkata.shop.Samples.NOW;
import static loginkata.shop.Samples.VISIT;
import static loginkata.shop.Samples.ada;
import static loginkata.shop.Samples.customer;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import loginkata.shop.account.Visit;
import loginkata.shop.core.Client;
import loginkata.shop.core.ClientVersion;
import loginkata.shop.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreetingTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.4 | Good morning, Zoe!",
                "2.0 | Good morning, Zoë! You were away for 10 days. You have mail.",
                "3.0 | Good morning, Zoë! You were away for 10 days. Unread mail: 4."
            })
    void a_newer_client_is_told_more(String version, String text) {
        Visit visit = new Visit(ada(false, 0), new Client("ada/phone", ClientVersion.parse(version)), NOW);

        assertThat(new Greeting(visit, customer(Language.ENGLISH, 4), 0, NOW).text())
                .isEqualTo(text);
    }

    @Test
    void the_hour_is_that_of_the_greeting_and_not_of_the_login() {
        Instant noon = NOW.plus(Duration.ofHours(2));

        assertThat(new Greeting(VISIT, customer(Language.GERMAN, 0), 0, noon).text())
                .startsWith("Guten Tag");
    }
}
