package loginkata.extract.hazard;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.extract.cut.Scene;
import loginkata.extract.program.Symbols;
import loginkata.extract.program.Unit;
import loginkata.extract.text.Source;
import loginkata.extract.text.Tokens.Token;

/** Searches the files that are not compiled, such as tests, for code that lists the members of the class. */
final class UnseenReflection {
    private static final Pattern METHOD_THAT_TAKES_ANYTHING =
            Pattern.compile("(\\w+)\\s*\\([^(){};]*\\b(Class|Object)\\b[^(){};]*\\)[^(){};]*\\{");

    private final String name;
    private final Pattern lister;

    private UnseenReflection(String name, Pattern lister) {
        this.name = Pattern.quote(name);
        this.lister = lister;
    }

    /** @param asking the method of {@link Class} that gives the members; {@code lister} also matches libraries that do */
    static Optional<Source> in(Scene scene, String asking, Pattern lister) {
        String name = Symbols.name(scene.owner().type());
        List<String> helpers = Stream.concat(
                        scene.bystanders().mentioning(asking),
                        scene.owner().program().unitsMentioning(asking).map(Unit::source))
                .flatMap(file -> methodsThatCall(asking, file))
                .toList();
        var search = new UnseenReflection(name, lister);
        return scene.bystanders()
                .mentioning(name)
                .filter(file -> search.lists(file, helpers))
                .findFirst();
    }

    private static Stream<String> methodsThatCall(String asking, Source file) {
        return METHOD_THAT_TAKES_ANYTHING
                .matcher(file.text())
                .results()
                .filter(heading -> blockHas(asking, file, heading.end()))
                .map(heading -> heading.group(1));
    }

    private static boolean blockHas(String word, Source file, int start) {
        int depth = 1;
        for (Token token : file.tokens().from(start).toList()) {
            depth += switch (token.text()) {
                case "{" -> 1;
                case "}" -> -1;
                default -> 0;
            };
            if (depth == 0 || token.text().equals(word)) {
                return depth > 0;
            }
        }
        return false;
    }

    private boolean lists(Source file, List<String> helpers) {
        Stream<String> variables = Pattern.compile("\\b" + name + "(?:<[^;=()]*>)?\\s+(\\w+)\\s*[;=,)]")
                .matcher(file.text())
                .results()
                .map(declaration -> declaration.group(1));
        String object = Stream.concat(Stream.of("new " + name + "(<[^;()]*>)?\\([^;()]*\\)"), variables)
                .collect(Collectors.joining("|", "\\b(", ")"));
        String type = "(\\b" + name + "\\.class|" + object + "\\.getClass\\(\\))";
        String direct = type + "\\s*\\.(" + lister + ")\\(";
        return Pattern.compile(Stream.concat(
                                Stream.of(direct),
                                helpers.stream()
                                        .map(helper -> "\\b" + helper + "\\(([^;()]*,)?\\s*(" + type + "|" + object
                                                + ")\\s*[,)]"))
                        .collect(Collectors.joining("|")))
                .matcher(file.text())
                .find();
    }
}
