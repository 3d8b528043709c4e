package loginkata.extract.cut;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import loginkata.extract.program.Symbols;
import loginkata.extract.text.Source;
import loginkata.extract.text.Tokens;
import loginkata.extract.text.Tokens.Token;

/** Searches the package's files that are not compiled, such as tests, for subclasses that would inherit a member. */
final class UnseenSubclasses {
    private static final Pattern SUBCLASS = Pattern.compile("class (\\w+) (?:< [^{]*> )?extends (?:\\w+ \\. )*(\\w+)");

    private UnseenSubclasses() {}

    /** The name of a file in which a subclass of the member's class has the member's name in its body. */
    static Optional<String> mentioning(Element member, Scene scene) {
        String name = Symbols.name(member);
        List<Source> suspects = scene.neighbours().mentioning(name).toList();
        TypeElement home = Symbols.declaringClass(member);
        if (suspects.isEmpty()
                || Symbols.is(home, Modifier.FINAL)
                || Symbols.andEnclosing(home).anyMatch(Symbols::isPrivate)) {
            return Optional.empty();
        }
        Set<String> family = family(home, scene);
        return suspects.stream()
                .filter(file -> inSubclass(name, code(file), family))
                .map(file -> String.valueOf(file.path().getFileName()))
                .findFirst();
    }

    /** The simple names of the class and of its subclasses, near and far. */
    private static Set<String> family(TypeElement home, Scene scene) {
        Set<String> names = new TreeSet<>(Set.of(Symbols.name(home)));
        if (home.equals(scene.owner().type())) {
            scene.owner().descendants().forEach(type -> names.add(Symbols.name(type)));
        }
        List<String> found;
        do {
            found = names.stream()
                    .flatMap(scene.neighbours()::mentioning)
                    .distinct()
                    .flatMap(file -> SUBCLASS.matcher(code(file)).results())
                    .filter(subclass -> names.contains(subclass.group(2)))
                    .map(subclass -> subclass.group(1))
                    .toList();
        } while (names.addAll(found));
        return names;
    }

    /** Looks in the blocks after {@code extends Name} and {@code new Name(...)}. */
    private static boolean inSubclass(String word, String code, Set<String> family) {
        String any = family.stream().map(Pattern::quote).collect(Collectors.joining("|"));
        Matcher use =
                Pattern.compile("(extends|new) (\\w+ \\. )*(" + any + ") ").matcher(code);
        while (use.find()) {
            int body = use.group(1).equals("extends")
                    ? code.indexOf('{', use.end())
                    : after(code, code.indexOf('(', use.end()), '(', ')') + 1;
            if (code.startsWith("{", body)
                    && code.substring(body, after(code, body, '{', '}')).contains(" " + word + " ")) {
                return true;
            }
        }
        return false;
    }

    /** The position after the bracket that closes the one at the start. */
    private static int after(String code, int start, char open, char close) {
        int depth = 0;
        for (int at = start; at >= 0 && at < code.length(); at++) {
            depth += code.charAt(at) == open ? 1 : code.charAt(at) == close ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return code.length();
    }

    /** Without comments and literals, and with one space between tokens. */
    private static String code(Source file) {
        return file.tokens()
                .from(0)
                .filter(token -> token.kind() == Tokens.Kind.WORD || token.kind() == Tokens.Kind.SYMBOL)
                .map(Token::text)
                .collect(Collectors.joining(" "));
    }
}
