package loginkata.extract.text;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import loginkata.text.Encoding;
import org.jspecify.annotations.Nullable;

/** The text of one file, which can be saved again byte for byte. */
public final class Source {
    private final Path path;
    private final String text;
    private final String unescaped;
    private final Encoding encoding;
    private @Nullable Tokens tokens;

    private Source(Path path, String text, Encoding encoding) {
        this.path = path;
        this.text = text;
        this.unescaped = Tokens.unescaped(text);
        this.encoding = encoding;
    }

    public static Source read(Path file, Charset expected) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Encoding encoding = Encoding.of(bytes, expected);
        return new Source(file, encoding.decode(bytes), encoding);
    }

    public Source with(String newText) {
        return new Source(path, newText, encoding);
    }

    /** A new file in the same folder, saved in the same way. */
    public Source sibling(String typeName, String newText) {
        return new Source(path.resolveSibling(typeName + ".java"), newText, encoding);
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public Span all() {
        return new Span(0, text.length());
    }

    public byte[] bytes() {
        return encoding.encode(text);
    }

    boolean fitsEncoding() {
        return encoding.decode(bytes()).equals(text);
    }

    public Tokens tokens() {
        if (tokens == null) {
            tokens = new Tokens(text);
        }
        return tokens;
    }

    /** After the comment that follows on the same line, if there is one. */
    public int endWithComment(int offset) {
        return tokens().from(offset)
                .findFirst()
                .filter(next ->
                        next.kind() == Tokens.Kind.COMMENT && next.span().start() < lines().contentEnd(offset))
                .map(comment -> comment.span().end())
                .orElse(offset);
    }

    public Lines lines() {
        return new Lines(text);
    }

    /** Whether the word stands anywhere in the file, even in a comment or a string, or spelt with Unicode escapes. */
    public boolean mentions(String word) {
        for (int at = unescaped.indexOf(word); at >= 0; at = unescaped.indexOf(word, at + 1)) {
            if (!isInWord(at - 1) && !isInWord(at + word.length())) {
                return true;
            }
        }
        return false;
    }

    private boolean isInWord(int offset) {
        return offset >= 0 && offset < unescaped.length() && Character.isJavaIdentifierPart(unescaped.charAt(offset));
    }
}
