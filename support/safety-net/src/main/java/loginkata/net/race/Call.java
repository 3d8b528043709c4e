package loginkata.net.race;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that the application does, and at which it can be held.
 *
 * @param name the same in every run, such as {@code audit.write} or the text of a statement
 * @param arguments for the story alone
 */
record Call(Kind kind, String name, List<?> arguments) {
    enum Kind {
        SERVICE,
        SQL,
        LOCK,
        /** Any other way of dealing with threads: a queue, a future, an atomic value or a sleep. */
        THREADS,
        /** A write to a static field, as when a singleton is made. */
        STATIC,
        /** The moment after a write to any other field. Its data may be read back with no call in between. */
        WRITTEN,
        /** The use of a field whose object has scratch state of its own, such as a {@code Cipher}. */
        SCRATCH
    }

    Call(Kind kind, String name) {
        this(kind, name, List.of());
    }

    Point point(int occurrence) {
        return new Point(kind, name, occurrence);
    }

    /** Continues the sentence "It was held ...". */
    String moment() {
        return switch (kind) {
            case SQL -> "before it ran `" + name + "`";
            case LOCK -> "before it took the lock " + name;
            case STATIC -> "before it set " + name;
            case WRITTEN -> "after it set " + name;
            case SCRATCH -> "before it used " + name;
            case SERVICE, THREADS ->
                "before it called " + name
                        + arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
        };
    }
}
