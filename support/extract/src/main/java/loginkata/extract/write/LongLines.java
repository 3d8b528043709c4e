package loginkata.extract.write;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import loginkata.extract.text.Draft;
import loginkata.extract.text.Lines;
import loginkata.extract.text.Span;
import loginkata.extract.text.Tokens;
import loginkata.extract.text.Tokens.Token;

/** Breaks the lines that fitted before new words were put into them. */
final class LongLines {
    private final Draft draft;
    private final Style style;
    private final Lines lines;
    private final Tokens tokens;

    private LongLines(Draft draft, Style style) {
        this.draft = draft;
        this.style = style;
        this.lines = new Lines(draft.text());
        this.tokens = new Tokens(lines.text());
    }

    static Draft wrapped(Draft draft, Style style) {
        return new LongLines(draft, style).wrap();
    }

    private Draft wrap() {
        var result = new Draft();
        int done = 0;
        for (int start = 0; start < lines.text().length(); start = lines.end(start)) {
            var line = new Span(start, lines.contentEnd(start));
            if (!hasGrownTooLong(line)) {
                continue;
            }
            String indent = lines.indent(start) + style.step() + style.step();
            OptionalInt at = bestBreak(line, indent.length());
            if (at.isPresent()) {
                int end = start
                        + lines.text()
                                .substring(start, at.getAsInt())
                                .stripTrailing()
                                .length();
                result.add(draft.part(new Span(done, end))).add(style.newline() + indent);
                done = at.getAsInt();
            }
        }
        return result.add(draft.part(new Span(done, lines.text().length())));
    }

    private boolean hasGrownTooLong(Span line) {
        return line.end() - line.start() > style.width()
                && IntStream.range(line.start(), line.end())
                                .filter(at -> draft.originOf(at).isPresent())
                                .count()
                        <= style.width();
    }

    /** The last of the outermost places at which both halves fit. */
    private OptionalInt bestBreak(Span line, int indent) {
        List<Token> code = tokens.in(line)
                .filter(token -> token.kind() != Tokens.Kind.COMMENT)
                .toList();
        if (code.isEmpty() || code.get(code.size() - 1).span().end() - line.start() <= style.width()) {
            return OptionalInt.empty();
        }
        OptionalInt best = OptionalInt.empty();
        int bestDepth = Integer.MAX_VALUE;
        int depth = 0;
        for (int index = 1; index < code.size(); index++) {
            String before = code.get(index - 1).text();
            depth += before.matches("[(\\[]") ? 1 : before.matches("[)\\]]") ? -1 : 0;
            int at = code.get(index).span().start();
            boolean fits = at - line.start() <= style.width() && indent + line.end() - at <= style.width();
            if (fits && depth <= bestDepth && mayBreakAt(at)) {
                best = OptionalInt.of(at);
                bestDepth = depth;
            }
        }
        return best;
    }

    private boolean mayBreakAt(int at) {
        String text = lines.text();
        return text.startsWith(" = ", at - " = ".length())
                || (text.startsWith(", ", at - ", ".length()) && !isInTypeArguments(at))
                || (text.charAt(at - 1) == '(' && text.charAt(at) != ')')
                || List.of(").", " && ", " || ", " ? ", " + ").stream().anyMatch(each -> text.startsWith(each, at - 1));
    }

    private boolean isInTypeArguments(int at) {
        return lines.text().substring(lines.start(at), at).matches(".*\\w<[^>()]*");
    }
}
