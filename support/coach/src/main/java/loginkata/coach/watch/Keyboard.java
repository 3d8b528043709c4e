package loginkata.coach.watch;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.NonBlockingReader;

/** The real terminal, set to pass on single keys. It is set back on closing, and when the JVM ends. */
final class Keyboard implements Keys, AutoCloseable {
    private static final int CONTROL_D = 4;
    private static final int BURST_GAP_MILLIS = 5;
    private static final Window USUAL = new Window(80, 24);

    private final Terminal terminal;
    private final Queue<Key> typedAhead = new ArrayDeque<>();

    private Keyboard(Terminal terminal) {
        this.terminal = terminal;
        passSingleKeys();
        // The shell sets the terminal its own way while we are suspended.
        terminal.handle(Terminal.Signal.CONT, signal -> passSingleKeys());
    }

    /** Empty where JLine cannot drive the terminal. */
    static Optional<Keyboard> open() {
        try {
            return Optional.of(new Keyboard(TerminalBuilder.builder()
                    .system(true)
                    .dumb(false)
                    .nativeSignals(false)
                    .graphemeCluster(false)
                    .build()));
        } catch (IOException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Key> await(Duration patience) throws IOException {
        if (typedAhead.isEmpty()) {
            typedAhead.addAll(read(patience));
        }
        return Optional.ofNullable(typedAhead.poll());
    }

    /** Letters that arrive among others are an arrow key or pasted text, and must not undo anything. */
    private List<Key> read(Duration patience) throws IOException {
        NonBlockingReader reader = terminal.reader();
        List<Optional<Key>> burst = new ArrayList<>();
        int typed = reader.read(patience.toMillis());
        for (; typed != NonBlockingReader.READ_EXPIRED; typed = reader.read(BURST_GAP_MILLIS)) {
            if (typed == NonBlockingReader.EOF || typed == CONTROL_D) {
                return List.of(Key.QUIT);
            }
            if (!Character.isWhitespace(typed)) {
                burst.add(Key.of(typed));
            }
        }
        return burst.contains(Optional.<Key>empty())
                ? List.of()
                : burst.stream().flatMap(Optional::stream).toList();
    }

    @Override
    public Optional<String> line(String prompt) throws IOException {
        typedAhead.clear();
        return new TypedLine(terminal.reader(), this::print, window().columns()).read(prompt);
    }

    Window window() {
        Size size = terminal.getSize();
        return size.getColumns() > 0 && size.getRows() > 0 ? new Window(size.getColumns(), size.getRows()) : USUAL;
    }

    void print(String text) {
        terminal.writer().print(text);
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        print("\n");
        terminal.close();
    }

    /** Not JLine's raw mode, in which Ctrl-C would wait for a check to end. */
    private void passSingleKeys() {
        terminal.enterRawMode();
        Attributes attributes = terminal.getAttributes();
        attributes.setLocalFlag(LocalFlag.ISIG, true);
        terminal.setAttributes(attributes);
    }
}
