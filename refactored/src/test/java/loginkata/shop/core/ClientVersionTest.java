package loginkata.shop.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientVersionTest {
    @ParameterizedTest
    @CsvSource({"1.3, false", "1.4, true", "1.10.2, true", "2, true", "0.9, false", "latest, false"})
    void support_begins_with_1_4(String version, boolean supported) {
        assertThat(ClientVersion.parse(version).isSupported()).isEqualTo(supported);
    }

    @ParameterizedTest
    @CsvSource({"2.9, false", "3.1, false", "3.2, true", "4.0, false", "4.2, true"})
    void prices_need_both_numbers_to_be_high_enough(String version, boolean shown) {
        assertThat(ClientVersion.parse(version).showsPrices()).isEqualTo(shown);
    }
}
