package loginkata.net.race;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The story of an overlap that ended as neither order of its requests would.
 *
 * @param commands the scenario that shows it, of which the last is the overlap
 * @param account who was held where, and what ran meanwhile
 * @param evidence what happened, and what either order gives; empty for a deadlock
 */
public record Race(List<String> commands, String account, List<String> evidence) implements Serializable {
    public boolean isDeadlock() {
        return evidence.isEmpty();
    }

    public String overlap() {
        return commands.get(commands.size() - 1);
    }

    public String story() {
        return Stream.of(commands.stream().map(command -> "> " + command), Stream.of(account), evidence.stream())
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }
}
