package loginkata.net.race;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Something that the application is about to do, and before which it can be held.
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
        STATIC
    }

    Call(Kind kind, String name) {
        this(kind, name, List.of());
    }

    Point point(int occurrence) {
        return new Point(kind, name, occurrence);
    }

    boolean reachesThePlatform() {
        return kind == Kind.SERVICE || kind == Kind.SQL;
    }

    /** Continues the sentence "It was held before ...". */
    String deed() {
        return switch (kind) {
            case SQL -> "it ran `" + name + "`";
            case LOCK -> "it took the lock " + name;
            case STATIC -> "it set " + name;
            case SERVICE, THREADS ->
                "it called " + name
                        + arguments.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
        };
    }
}
