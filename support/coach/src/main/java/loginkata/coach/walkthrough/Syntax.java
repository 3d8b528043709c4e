package loginkata.coach.walkthrough;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import loginkata.coach.series.Line;

/** Cuts Java into tokens for colouring. It reads a whole file, since comments and text blocks span lines. */
final class Syntax {
    private static final Pattern TOKEN = Pattern.compile("""
            (?sx) (?<comment> //[^\\n]*+ | /\\*.*?\\*/ )
            | (?<string> \"""\\s.*?\""" | "(?:[^"\\\\\\n]++|\\\\.)*+" | '(?:[^'\\\\\\n]++|\\\\.)*+' )
            | (?<number> \\d[\\w.]*+ )
            | (?<type> @?\\p{Lu}\\w*+ )
            | \\w++ | \\h++ | .
            """);
    private static final Pattern PIECE = Pattern.compile("(?s)\\w++|\\h++|.");

    /** A word, a sign or a run of spaces. The style is a class of the style sheet, or empty. */
    record Token(String text, String style) {}

    private final List<List<Token>> lines = new ArrayList<>(List.of(new ArrayList<>()));

    Syntax(List<Line> file) {
        Matcher token = TOKEN.matcher(file.stream().map(Line::text).collect(Collectors.joining("\n")));
        while (token.find()) {
            String style = styleOf(token);
            PIECE.matcher(token.group()).results().forEach(piece -> add(new Token(piece.group(), style)));
        }
    }

    List<Token> tokensOf(Line line) {
        return lines.get(line.number() - 1);
    }

    private void add(Token token) {
        if (token.text().equals("\n")) {
            lines.add(new ArrayList<>());
        } else {
            lines.get(lines.size() - 1).add(token);
        }
    }

    private static String styleOf(Matcher token) {
        if (SourceVersion.isKeyword(token.group()) || token.group().matches("var|record|yield")) {
            return "keyword";
        }
        return Stream.of("comment", "string", "number", "type")
                .filter(group -> token.group(group) != null)
                .findFirst()
                .orElse("");
    }
}
