package loginkata.net.scenario;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import loginkata.platform.sandbox.Table;
import org.jspecify.annotations.Nullable;

/** One thing that happens to the application, or to the world around it. */
public sealed interface Command {
    record Login(Device device, String user, String password, Sealing userSealing, Sealing passwordSealing)
            implements Command {}

    record Logout(Device device) implements Command {}

    record Heartbeat(Device device) implements Command {}

    record Sweep() implements Command {}

    record Admin(String command, List<String> arguments) implements Command {}

    record Marketing(String command, List<String> arguments) implements Command {}

    /** Two requests that arrive together. A transcript shows them one after the other; the races overlap them. */
    record Overlap(Request first, Request second) implements Command {}

    record Wait(Duration duration) implements Command {}

    record Fail(String part, int afterCalls) implements Command {}

    record Slow(String lookup, Duration delay) implements Command {}

    record Mend(String part) implements Command {}

    record SetValue(
            Table table,
            String key,
            String column,
            @Nullable String value) implements Command {}

    /** An empty {@code fromNow} means never. */
    record SetTime(Table table, String key, String column, Optional<Duration> fromNow) implements Command {}

    /** One half of an overlap, and how it was written. */
    record Request(String text, Command command) {}

    record Device(String connection, String version) {}
}
