package loginkata.platform.sandbox;

import loginkata.platform.Session;

/** Something the application did that the world can see. */
public sealed interface Effect {
    record Pushed(String connection, String text) implements Effect {}

    record Audited(String line) implements Effect {}

    record SessionAdded(Session session) implements Effect {}

    record SessionTouched(Session session) implements Effect {}

    record SessionRemoved(Session session) implements Effect {}

    /** A committed change, such as {@code users[ada] failed_attempts 0 -> 1}. */
    record RowChanged(String description) implements Effect {}

    record ConnectionLeaked() implements Effect {}
}
