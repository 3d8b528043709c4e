package loginkata.coach.build;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.net.scenario.TextFile;

/**
 * What Maven would hand to javac, as the compiler plugin's debug output says. Every workspace has that plugin, so asking
 * downloads nothing but the libraries themselves.
 */
record MavenAnswer(List<String> settings) {
    private static final String KEPT = ".kata/maven-answer.txt";
    private static final Pattern SETTING =
            Pattern.compile(".*\\[DEBUG] +\\([fs]\\) ((?:release|source|encoding|compilePath|testPath) = .*)");

    /** A comma may also stand in a folder's name, but then no root follows it. */
    private static final String BETWEEN_PATHS = ", (?=/|\\\\\\\\|\\w:\\\\)";

    /** The message is Maven's. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(List<String> errors) {
            super(String.join("\n", errors));
        }
    }

    /** The last answer is kept, and holds while the pom has this checksum and the jars are where they were. */
    static MavenAnswer about(Path root, String checksum) throws IOException, Refusal {
        Path kept = root.resolve(KEPT);
        // Last in the file, so that half a file does not count.
        String seal = "pom = " + checksum + " on Java " + Runtime.version().feature();
        if (Files.exists(kept)) {
            var answer = new MavenAnswer(TextFile.read(kept).lines().toList());
            if (answer.settings.contains(seal)
                    && answer.testPath().stream().allMatch(jar -> Files.exists(Path.of(jar)))) {
                return answer;
            }
        }
        MavenAnswer answer = ask(root);
        Files.createDirectories(kept.getParent());
        Files.writeString(kept, String.join("\n", answer.settings) + "\n" + seal + "\n");
        return answer;
    }

    String release() {
        return value("release").or(() -> value("source")).orElse("");
    }

    String encoding() {
        return value("encoding").orElse(Charset.defaultCharset().name());
    }

    List<String> compilePath() {
        return jars("compilePath");
    }

    List<String> testPath() {
        return jars("testPath");
    }

    private static MavenAnswer ask(Path root) throws Refusal {
        Maven maven = Maven.in(root)
                .orElseThrow(() -> Problem.usage("Your pom.xml has changed, and only Maven can say which libraries it"
                        + " needs now. Take the change back, or " + Maven.INSTALL));
        Maven.Outcome outcome =
                maven.run("-X", "-Dmaven.main.skip", "-Dmaven.test.skip", "compiler:compile", "compiler:testCompile");
        var answer = new MavenAnswer(outcome.log().stream()
                .map(SETTING::matcher)
                .filter(Matcher::matches)
                .map(setting -> setting.group(1))
                .toList());
        if (!outcome.passed()) {
            throw new Refusal(outcome.errors());
        }
        if (answer.testPath().isEmpty()) {
            throw new Refusal(List.of("It gives the tests no library."));
        }
        return answer;
    }

    private List<String> jars(String name) {
        return value(name).stream()
                .flatMap(list -> Stream.of(list.replaceAll("^\\[|]$", "").split(BETWEEN_PATHS)))
                .filter(path -> path.endsWith(".jar"))
                .toList();
    }

    private Optional<String> value(String name) {
        String start = name + " = ";
        return settings.stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()))
                .findFirst();
    }
}
