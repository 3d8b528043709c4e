package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    @Test
    void a_log_gets_ten_plain_lines() {
        assertThat(shown(false, 1234))
                .hasLineCount(10)
                .contains("1234 of 1234 files read")
                .doesNotContain("\033");
    }

    @Test
    void a_screen_gets_one_line_that_is_redrawn_and_then_cleared() {
        assertThat(shown(true, 2))
                .contains("#".repeat(15) + ".".repeat(15) + " 1 of 2 files read")
                .doesNotContain("\n")
                .endsWith("\r\033[2K");
    }

    private static String shown(boolean onScreen, int total) {
        var err = new StringWriter();
        var terminal = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, onScreen);
        try (var progress = new ProgressBar(terminal, new PrintWriter(err), total)) {
            IntStream.rangeClosed(1, total).forEach(done -> progress.show(done, "files read"));
        }
        return err.toString();
    }
}
