package loginkata.coach;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class KataTest {
    @Test
    void an_unknown_option_is_wrong_usage() {
        var errors = new StringWriter();

        int exitCode = Kata.commandLine().setErr(new PrintWriter(errors)).execute("--nonsense");

        assertThat(exitCode).isEqualTo(2);
        assertThat(errors.toString()).contains("--nonsense");
    }
}
