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
    /** What comes before an overlap is played again for each call of its two requests. */
    private static final int LONGEST_SET_UP = 100;

    private static final String LATE_OVERLAP = "At most " + LONGEST_SET_UP
            + " commands may come before an overlap. Begin afresh, with only the commands that it needs.";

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
        lines.stream()
                .skip(LONGEST_SET_UP + 1)
                .filter(line -> line.command() instanceof Command.Overlap)
                .findFirst()
                .ifPresent(line -> {
                    throw new ScenarioException(source, line.number(), new IllegalArgumentException(LATE_OVERLAP));
                });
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
