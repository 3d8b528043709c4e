package loginkata.coach.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jline.utils.NonBlocking;
import org.jline.utils.NonBlockingPumpReader;
import org.junit.jupiter.api.Test;

class TypedLineTest {
    private final List<String> rows = new ArrayList<>();

    @Test
    void backspace_and_control_u_erase_and_arrow_keys_leave_no_trace() throws IOException {
        assertThat(type("no\025Zo\033[1;5Dx\177\u00eb\ud83d\ude00\b\r")).contains("Zo\u00eb");
    }

    @Test
    void escape_gives_up() throws IOException {
        assertThat(type("half\033")).isEmpty();
    }

    @Test
    void a_long_text_is_kept_whole_but_never_leaves_its_row() throws IOException {
        assertThat(type("x".repeat(30) + "end\n")).contains("x".repeat(30) + "end");
        assertThat(rows).allMatch(row -> row.matches("\r {19}\r.{0,19}")).anyMatch(row -> row.endsWith("xend"));
    }

    private Optional<String> type(String keys) throws IOException {
        try (NonBlockingPumpReader reader = NonBlocking.nonBlockingPumpReader()) {
            reader.getWriter().write(keys);
            reader.getWriter().flush();
            return new TypedLine(reader, rows::add, 20).read("Message: ");
        }
    }
}
