package loginkata.extract.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what javac's public trees give no position for: names, keywords, punctuation and comments. */
public final class Tokens {
    public enum Kind {
        WORD,
        COMMENT,
        QUOTED,
        SYMBOL
    }

    public record Token(Kind kind, Span span, String text) {
        public boolean isJavadoc() {
            return kind == Kind.COMMENT && (text.startsWith("/**") || text.startsWith("/// "));
        }
    }

    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    private final String text;
    private final Matcher escape;
    private final List<Token> tokens = new ArrayList<>();

    public Tokens(String text) {
        this.text = text;
        escape = ESCAPE.matcher(text);
        int at = 0;
        while (at < text.length()) {
            at = Character.isWhitespace(text.charAt(at)) ? at + 1 : read(at);
        }
    }

    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    public Stream<Token> in(Span span) {
        return from(span.start()).takeWhile(token -> token.span().end() <= span.end());
    }

    public Stream<Token> in(Span span, Kind kind) {
        return in(span).filter(token -> token.kind() == kind);
    }

    public Stream<Token> from(int offset) {
        var probe = new Token(Kind.SYMBOL, Span.at(offset), "");
        int found = Collections.binarySearch(
                tokens, probe, Comparator.comparingInt(token -> token.span().start()));
        return tokens.subList(found < 0 ? -found - 1 : found, tokens.size()).stream();
    }

    /** The first such word or symbol at or after the offset. */
    public Optional<Span> find(CharSequence wanted, int offset) {
        return from(offset)
                .filter(token -> token.text().contentEquals(wanted))
                .map(Token::span)
                .findFirst();
    }

    private int read(int start) {
        char first = text.charAt(start);
        if (text.startsWith("//", start)) {
            return add(Kind.COMMENT, start, new Lines(text).contentEnd(start));
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return add(Kind.COMMENT, start, close < 0 ? text.length() : close + 2);
        }
        if (first == '"' || first == '\'') {
            String quote = text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
            return add(Kind.QUOTED, start, endOfQuoted(quote, start + quote.length()));
        }
        int end = readWord(start);
        return end > start ? end : add(Kind.SYMBOL, start, start + 1);
    }

    /** A word's text is as javac reads it, with its Unicode escapes replaced. */
    private int readWord(int start) {
        var word = new StringBuilder();
        int end = start;
        while (end < text.length()) {
            boolean escaped = escape.region(end, text.length()).lookingAt();
            int letter = escaped ? Integer.parseInt(escape.group(1), 16) : text.codePointAt(end);
            if (!Character.isJavaIdentifierPart(letter)) {
                break;
            }
            word.appendCodePoint(letter);
            end = escaped ? escape.end() : end + Character.charCount(letter);
        }
        if (end > start) {
            tokens.add(new Token(Kind.WORD, new Span(start, end), word.toString()));
        }
        return end;
    }

    private int endOfQuoted(String quote, int from) {
        int at = from;
        while (at < text.length() && !text.startsWith(quote, at)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return Math.min(text.length(), at + quote.length());
    }

    private int add(Kind kind, int start, int end) {
        tokens.add(new Token(kind, new Span(start, end), text.substring(start, end)));
        return end;
    }
}
