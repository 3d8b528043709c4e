package loginkata.net.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Commands to play from a fresh start.
 *
 * @param name such as {@code lockout/third-failure}
 */
public record Scenario(String name, List<Line> lines) {
    public Scenario {
        lines = List.copyOf(lines);
    }

    /** Mistakes are reported against {@code source}, which is usually a file name. */
    public static Scenario parse(String name, String source, String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String typed : text.lines().toList()) {
            Line.parse(source, ++number, typed).ifPresent(lines::add);
        }
        if (lines.isEmpty()) {
            throw new ScenarioException(source + " holds no command. Write one, such as: login ada");
        }
        return new Scenario(name, lines);
    }

    /** As a file would hold it: one command a line, without comments. */
    public String text() {
        return lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    }
}
