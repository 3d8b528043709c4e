package loginkata.coach.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;

class WindowTest {
    private static final List<String> VERDICT = List.of("same", "", "milestones", "", "next");
    private static final List<String> HINT = List.of("hint", "more");

    @Test
    void with_room_all_is_shown() {
        assertThat(new Window(80, 24).fit(VERDICT, HINT, "keys"))
                .containsExactly("same", "", "milestones", "", "next", "", "hint", "more", "", "keys");
    }

    @Test
    void empty_rows_go_first_and_the_headline_last() {
        assertThat(new Window(80, 6).fit(VERDICT, HINT, "keys"))
                .containsExactly("same", "milestones", "next", "hint", "more", "keys");
        assertThat(new Window(80, 4).fit(VERDICT, HINT, "keys")).containsExactly("same", "hint", "more", "keys");
        assertThat(new Window(80, 3).fit(VERDICT, HINT, "keys")).containsExactly("same", "...", "keys");
    }

    @Test
    void a_long_line_is_folded_at_a_space() {
        assertThat(new Window(30, 9).fit(List.of("locked_until never -> 2030-01-15 10:15"), List.of(), "keys"))
                .startsWith("locked_until never ->", "      2030-01-15 10:15");
    }

    @Test
    void nothing_overflows_a_window_of_any_size() {
        List<String> verdict =
                List.of("\033[31m" + "red words ".repeat(9) + "\033[0m", "", "x".repeat(99), "日本語".repeat(20));
        for (int columns = 2; columns < 90; columns++) {
            for (int rows = 1; rows < 14; rows++) {
                int width = columns;
                assertThat(new Window(columns, rows).fit(verdict, HINT, "h hint  q quit"))
                        .hasSizeLessThanOrEqualTo(rows)
                        .allMatch(row -> AttributedString.fromAnsi(row).columnLength() <= width);
            }
        }
    }
}
