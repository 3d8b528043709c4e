package loginkata.coach.watch;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.jline.utils.AttributedString;
import org.jline.utils.NonBlockingReader;

/** One row to type on. JLine's own line reader would send escape codes, which some consoles must not get. */
final class TypedLine {
    private static final int CONTROL_D = 4;
    private static final int CONTROL_U = 21;
    private static final int ESCAPE = 27;
    private static final int DELETE = 127;
    private static final int SEQUENCE_GAP_MILLIS = 50;

    private final NonBlockingReader keys;
    private final Consumer<String> print;
    private final int room;
    private final StringBuilder text = new StringBuilder();

    TypedLine(NonBlockingReader keys, Consumer<String> print, int columns) {
        this.keys = keys;
        this.print = print;
        room = Math.max(1, columns - 1);
    }

    /** Empty after Esc. */
    Optional<String> read(String prompt) throws IOException {
        while (true) {
            show(prompt + text);
            int typed = nextKey();
            if (typed == '\r' || typed == '\n') {
                show("");
                dropTheRestOfAPaste();
                return Optional.of(text.toString().strip());
            }
            if (typed < 0 || typed == CONTROL_D || (typed == ESCAPE && !skipsASequence())) {
                show("");
                return Optional.empty();
            }
            edit(typed);
        }
    }

    /** A read without a time limit would keep the terminal from closing after Ctrl-C. */
    private int nextKey() throws IOException {
        int typed;
        do {
            typed = keys.read(SEQUENCE_GAP_MILLIS);
        } while (typed == NonBlockingReader.READ_EXPIRED);
        return typed;
    }

    private void edit(int typed) {
        if (typed == CONTROL_U) {
            text.setLength(0);
        } else if ((typed == DELETE || typed == '\b') && !text.isEmpty()) {
            text.setLength(text.offsetByCodePoints(text.length(), -1));
        } else if (!Character.isISOControl(typed)) {
            text.append((char) typed);
        }
    }

    /** An arrow key, too, begins with Esc. Its sequence ends with a letter or a tilde. */
    private boolean skipsASequence() throws IOException {
        int next = keys.read(SEQUENCE_GAP_MILLIS);
        if (next != '[' && next != 'O') {
            return false;
        }
        do {
            next = keys.read(SEQUENCE_GAP_MILLIS);
        } while (next >= 0 && next < '@');
        return true;
    }

    private void dropTheRestOfAPaste() throws IOException {
        while (keys.peek(SEQUENCE_GAP_MILLIS) >= 0) {
            keys.read();
        }
    }

    /** A text that is too long shows its end. */
    private void show(String row) {
        String end = row.substring(Math.max(0, row.length() - room));
        while (new AttributedString(end).columnLength() > room) {
            end = end.substring(1);
        }
        print.accept("\r" + " ".repeat(room) + "\r" + end);
    }
}
