package loginkata.extract.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A text seen as lines, whichever way they end. */
public record Lines(String text) {
    public int start(int offset) {
        int at = offset;
        while (at > 0 && !isBreak(at - 1)) {
            at--;
        }
        return at;
    }

    /** Where the line's text ends and its line break begins. */
    public int contentEnd(int offset) {
        int at = offset;
        while (at < text.length() && !isBreak(at)) {
            at++;
        }
        return at;
    }

    /** Where the next line starts. */
    public int end(int offset) {
        int at = contentEnd(offset);
        return Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
    }

    public int number(int offset) {
        return (int) (text.substring(0, offset) + ".").lines().count();
    }

    public String indent(int offset) {
        String line = text.substring(start(offset), contentEnd(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    public boolean startsLine(int offset) {
        return text.substring(start(offset), offset).isBlank();
    }

    public boolean endsLine(int offset) {
        return text.substring(offset, contentEnd(offset)).isBlank();
    }

    public int breaksIn(Span span) {
        return (int) (text.substring(span.start(), span.end()) + ".").lines().count() - 1;
    }

    /** What to delete so that the spans go with their lines, and leave no doubled or dangling blank line. */
    public List<Span> removals(List<Span> spans) {
        List<Span> runs = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            int last = runs.size() - 1;
            if (last >= 0 && nextCode(runs.get(last).end()) >= span.start()) {
                runs.set(last, new Span(runs.get(last).start(), span.end()));
            } else {
                runs.add(span);
            }
        }
        return runs.stream().map(this::removal).toList();
    }

    private Span removal(Span run) {
        int before = previousCode(run.start());
        int after = nextCode(run.end());
        if (!endsLine(run.end())) {
            return new Span(run.start(), after);
        }
        if (!startsLine(run.start())) {
            return new Span(before, run.end());
        }
        int top = before == 0 ? 0 : end(before);
        int bottom = start(after);
        boolean gapAbove = top < start(run.start());
        boolean gapBelow = end(run.end()) < bottom;
        if (before == 0 || text.charAt(before - 1) == '{') {
            return new Span(start(run.start()), bottom);
        }
        boolean closing = text.startsWith("}", after);
        return new Span(gapAbove && (gapBelow || closing) ? top : start(run.start()), end(run.end()));
    }

    private int previousCode(int offset) {
        int at = offset;
        while (at > 0 && Character.isWhitespace(text.charAt(at - 1))) {
            at--;
        }
        return at;
    }

    private int nextCode(int offset) {
        int at = offset;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private boolean isBreak(int offset) {
        return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    /** The line break that the text starts with. */
    public String newline() {
        return contentEnd(0) == text.length() ? "\n" : text.substring(contentEnd(0), end(0));
    }

    public boolean hasBlankLineAbove(int offset) {
        return breaksIn(new Span(previousCode(offset), offset)) > 1;
    }
}
