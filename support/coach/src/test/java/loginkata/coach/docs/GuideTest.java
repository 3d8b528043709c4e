package loginkata.coach.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import loginkata.coach.docs.Page.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideTest {
    private final Page guide = Checkout.page("docs/facilitating.md");

    @Test
    void it_lists_every_quirk() {
        assertThat(guide.rowsUnder("Spoiler: the quirks"))
                .isNotEmpty()
                .map(row -> row.cell(2))
                .hasSameElementsAs(Checkout.scenarios().stream()
                        .filter(name -> name.startsWith("quirks/"))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"The learning hour, 60", "A half day, 210", "A full day, 480"})
    void a_timetable_adds_up(String title, int minutes) {
        Duration elapsed = Duration.ZERO;
        for (Row row : guide.rowsUnder(title)) {
            assertThat(row.cell(0)).isEqualTo("%d:%02d", elapsed.toHours(), elapsed.toMinutesPart());
            elapsed = elapsed.plusMinutes(Integer.parseInt(row.cell(1)));
        }
        assertThat(elapsed).hasMinutes(minutes);
    }
}
