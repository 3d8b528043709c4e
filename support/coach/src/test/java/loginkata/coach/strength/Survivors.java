package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.net.scenario.TextFile;

/** Reads a list of survivors. Each paragraph has a line of code, PIT's change to it, and why nothing can observe it. */
final class Survivors {
    private static final Pattern BLANK_LINES = Pattern.compile("\\R\\s*\\n");

    private Survivors() {}

    static List<String> listedFor(String application) {
        Path file = ScenarioFolder.near(Survivors.class).root().resolveSibling("survivors/" + application + ".txt");
        return namesIn(TextFile.read(file));
    }

    static List<String> namesIn(String text) {
        return BLANK_LINES
                .splitAsStream(text.replace("\r\n", "\n").strip())
                .filter(paragraph -> !paragraph.isEmpty() && !paragraph.startsWith("#"))
                .map(Survivors::name)
                .toList();
    }

    private static String name(String paragraph) {
        List<String> lines = paragraph.lines().map(String::strip).toList();
        assertThat(lines.size() > 2 && lines.get(2).startsWith("Why: "))
                .withFailMessage("The third line of this survivor must start with \"Why: \":%n%s", paragraph)
                .isTrue();
        return lines.get(0) + "\n" + lines.get(1);
    }
}
