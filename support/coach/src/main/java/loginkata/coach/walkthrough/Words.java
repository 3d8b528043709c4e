package loginkata.coach.walkthrough;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import loginkata.coach.walkthrough.Syntax.Token;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;

/** The difference within one line. */
final class Words {
    private Words() {}

    /** Adds the style {@code mark} to the tokens that the other line lacks. Indentation is no difference. */
    static List<Token> markedAgainst(List<Token> line, List<Token> other) {
        var marked = new ArrayList<>(line);
        int indent = indentOf(line);
        for (Edit edit : new HistogramDiff().diff(RawTextComparator.DEFAULT, onePerLine(line), onePerLine(other))) {
            for (int i = indent + edit.getBeginA(); i < indent + edit.getEndA(); i++) {
                marked.set(i, new Token(line.get(i).text(), (line.get(i).style() + " mark").strip()));
            }
        }
        return marked;
    }

    /** Neighbours of one style as one token, which keeps the page small. */
    static List<Token> joined(List<Token> tokens) {
        var joined = new ArrayList<Token>();
        for (Token token : tokens) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).style().equals(token.style())) {
                joined.set(last, new Token(joined.get(last).text() + token.text(), token.style()));
            } else {
                joined.add(token);
            }
        }
        return joined;
    }

    private static int indentOf(List<Token> line) {
        return !line.isEmpty() && line.get(0).text().isBlank() ? 1 : 0;
    }

    private static RawText onePerLine(List<Token> line) {
        String text = line.stream()
                .skip(indentOf(line))
                .map(token -> token.text() + "\n")
                .collect(Collectors.joining());
        return new RawText(text.getBytes(StandardCharsets.UTF_8));
    }
}
