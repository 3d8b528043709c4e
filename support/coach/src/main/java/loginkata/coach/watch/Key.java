package loginkata.coach.watch;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.Terminal;

/** What one key does: its letter is the first of its name. */
enum Key {
    HINT,
    SAVE,
    UNDO,
    QUIT;

    static Optional<Key> of(int typed) {
        return Stream.of(values())
                .filter(key -> key.letter() == Character.toLowerCase(typed))
                .findFirst();
    }

    static String legend(Terminal terminal) {
        return Stream.of(values())
                .map(key -> terminal.bold(String.valueOf(key.letter())) + " " + key.word())
                .collect(Collectors.joining("  "));
    }

    private String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private char letter() {
        return word().charAt(0);
    }
}
