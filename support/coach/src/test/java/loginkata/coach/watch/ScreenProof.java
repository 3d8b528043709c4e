package loginkata.coach.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import loginkata.coach.check.Learner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real jar in a real terminal, which tmux provides. */
class ScreenProof {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    Path folder;

    private Learner learner;

    @BeforeEach
    void openTerminal() throws Exception {
        learner = new Learner(folder.resolve("workspace"));
        Files.copy(Path.of("target/kata.jar"), learner.file(".kata/kata.jar"), REPLACE_EXISTING);
        tmux(
                "new-session",
                "-d",
                "-x",
                "80",
                "-y",
                "24",
                "-c",
                learner.workspace().root().toString(),
                "sh");
    }

    @AfterEach
    void closeTerminal() throws Exception {
        tmux("kill-server");
    }

    @Test
    void the_keys_work_and_the_terminal_is_left_as_it_was() throws Exception {
        type("stty -g > ../before; LC_ALL=C.UTF-8 ./kata watch; stty -g > ../after; echo ended with $?");
        assertThat(await("checked at")).contains("✓ Behaviour is the same", "░░", "h hint  s save  u undo  q quit");

        tmux("send-keys", "h");
        assertThat(await("Hint 1 of 4")).contains("Behaviour is the same");
        tmux("send-keys", "s");
        await("Message:");
        tmux("send-keys", "Begin, quit or undo", "Enter");
        await("Saved: Begin, quit or undo");

        learner.write("mikado.md", "- [ ] Move it out\n  - [ ] Cut the clock\n");
        await("Mikado: Cut the clock (mikado.md:2) is ready.");
        learner.replace("decryptOld(String[] parts)", "decryptOld(String[] parts, long now)");
        learner.replace("decryptOld(parts)", "decryptOld(parts, now)");
        await("decryptHashedString");
        tmux("send-keys", "s");
        await("Enter saves as \"Pass now to decryptOld\"");
        tmux("send-keys", "Enter");
        await("Saved: Pass now to decryptOld");

        learner.replace("Good morning", "Morning");
        await("✗ Behaviour has changed");
        tmux("send-keys", "h");
        await("First get back to green");
        learner.replace("\"Morning", "\"Good morning");
        assertThat(await("✓ Behaviour is the same")).doesNotContain("back to green");

        learner.replace("Good morning", "Morning");
        assertThat(await("✗ Behaviour has changed")).doesNotContain("is the same", "Saved", "Hint 1");
        tmux("send-keys", "s");
        await("Not saved");
        tmux("resize-window", "-x", "50", "-y", "8");
        tmux("send-keys", "-l", "pasted, but not meant to undo or quit");
        assertThat(await("✗ Behaviour has changed")).contains("q quit");

        tmux("resize-window", "-x", "80", "-y", "24");
        Thread.sleep(200);
        assertThat(learner.read(Learner.GOD_CLASS)).doesNotContain("Good morning");
        tmux("send-keys", "u");
        assertThat(await("✓ Behaviour is the same")).contains("kata goto kept/1");
        assertThat(learner.read(Learner.GOD_CLASS)).contains("Good morning");

        tmux("send-keys", "q");
        await("ended with 0");
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    }

    @Test
    void with_no_color_and_no_unicode_only_plain_ascii_is_sent_and_ctrl_c_restores_the_terminal() throws Exception {
        Path sent = folder.resolve("sent");
        tmux("pipe-pane", "cat > '" + sent + "'");
        type(
                "trap : INT; stty -g > ../before; NO_COLOR=1 LC_ALL=C ./kata watch; stty -g > ../after; echo ended with $?");
        await("Next: ");
        tmux("send-keys", "h");
        await("Hint 1 of 4");
        tmux("send-keys", "s");
        await("Message:");

        tmux("send-keys", "C-c");
        await("ended with 0");

        assertThat(Files.readString(sent)).contains("Behaviour is the same").matches("[ -~\r\n]+");
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
    }

    /** A Windows console sets no TERM either. */
    @Test
    void without_term_the_keys_work() throws Exception {
        type("unset TERM; ./kata watch");
        await("Next: ");
        tmux("send-keys", "h");
        await("Hint 1 of 4");
    }

    private void type(String line) throws Exception {
        tmux("send-keys", "JAVA_HOME='" + System.getProperty("java.home") + "'; export JAVA_HOME; " + line, "Enter");
    }

    private String await(String text) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        String screen;
        do {
            Thread.sleep(200);
            screen = tmux("capture-pane", "-p");
        } while (!screen.contains(text) && System.nanoTime() < deadline);
        assertThat(screen).contains(text);
        return screen;
    }

    private String tmux(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                "tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("tmux").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("NO_COLOR");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
