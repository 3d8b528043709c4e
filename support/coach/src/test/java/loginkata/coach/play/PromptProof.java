package loginkata.coach.play;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import loginkata.coach.Terminal;
import loginkata.coach.build.Javac;
import loginkata.coach.worker.Worker;
import loginkata.coach.workspace.Workspace;
import org.jline.terminal.Size;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PromptProof {
    private static final String UP = "\033OA";

    @TempDir
    private Path folder;

    @Test
    void a_person_can_complete_repeat_mistype_and_crash_without_being_thrown_out() throws IOException {
        Path workspace = Edited.workspace(folder, Edited.LOGOUT, Edited.LOGOUT + "System.exit(0);");

        String screen = typeAt(workspace, "logi\tda\t\r" + UP + "\rhlep\rhistory\rlogout dana\rhistory\rquit\rusers\r");

        assertThat(screen.lines())
                .containsSubsequence(
                        "  db             users[dana] last_login_at 2030-01-14 10:00:00 -> 2030-01-15",
                        "                 10:00:00",
                        "  audit          LOGIN_OK dana",
                        "  audit          LOGIN_OK dana",
                        "login dana",
                        "login dana",
                        "  The shop has started afresh.",
                        "# Nothing has been played yet.");
        assertThat(screen)
                .contains("The nearest is \"help\"", "In `logout dana`, your code ended the JVM with System.exit")
                .doesNotContain("gold tier");
    }

    private static String typeAt(Path workspace, String keys) throws IOException {
        var screen = new StringWriter();
        var typed = new ByteArrayInputStream(keys.getBytes(UTF_8));
        try (Worker worker = Backstage.open();
                var keyboard = new DumbTerminal("test", "xterm", typed, OutputStream.nullOutputStream(), UTF_8)) {
            keyboard.setSize(Size.of(80, 24));
            Version version = Version.of(new Workspace(workspace), new Javac());
            new Prompt(version, worker, keyboard, new Terminal(new PrintWriter(screen), false, false, true)).run();
        }
        return screen.toString();
    }
}
