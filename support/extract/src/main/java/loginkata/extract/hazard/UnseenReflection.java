package loginkata.extract.hazard;

import java.util.ArrayList;
import java.util.Iterator;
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

    /** A call that names its member only looks for that one, and such a member stays anyway. */
    private final String noMemberName;

    private UnseenReflection(Scene scene, Pattern lister) {
        this.name = Pattern.quote(Symbols.name(scene.owner().type()));
        this.lister = lister;
        noMemberName = scene.owner().members().stream()
                .filter(member -> scene.reflectiveUser(member).isPresent())
                .map(member -> Pattern.quote(member.simpleName()))
                .collect(Collectors.joining("|", "(?!\\s*\"(", ")\")"));
    }

    /** @param asking the method of {@link Class} that gives the members; {@code lister} also matches libraries that do */
    static Optional<Source> in(Scene scene, String asking, Pattern lister) {
        String name = Symbols.name(scene.owner().type());
        List<String> helpers = Stream.concat(
                        scene.bystanders().mentioning(asking),
                        scene.owner().program().unitsMentioning(asking).map(Unit::source))
                .flatMap(file -> methodsThatCall(asking, file))
                .toList();
        var search = new UnseenReflection(scene, lister);
        return scene.bystanders()
                .mentioning(name)
                .filter(file -> search.lists(file, helpers))
                .findFirst();
    }

    private static Stream<String> methodsThatCall(String asking, Source file) {
        return METHOD_THAT_TAKES_ANYTHING
                .matcher(file.text())
                .results()
                .filter(heading -> {
                    List<String> words = block(file, heading.end());
                    return words.contains(asking) && !keepsToTheApi(words);
                })
                .map(heading -> heading.group(1));
    }

    /** No cut changes the API, so a helper that picks out the public members sees no difference. */
    private static boolean keepsToTheApi(List<String> words) {
        return words.stream().anyMatch(word -> word.matches("is\\w*Public"))
                && words.stream().noneMatch(word -> word.matches("is\\w*Private|setAccessible|trySetAccessible"));
    }

    private static List<String> block(Source file, int start) {
        List<String> words = new ArrayList<>();
        Iterator<Token> tokens = file.tokens().from(start).iterator();
        for (int depth = 1; depth > 0 && tokens.hasNext(); ) {
            String word = tokens.next().text();
            words.add(word);
            depth += switch (word) {
                case "{" -> 1;
                case "}" -> -1;
                default -> 0;
            };
        }
        return words;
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
                                                + ")\\s*[,)]" + noMemberName))
                        .collect(Collectors.joining("|")))
                .matcher(file.text())
                .find();
    }
}
