package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.List;
import java.util.function.UnaryOperator;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.build.CompileError;

/** The kinds of paragraph that a report is made of, at one width. Each comes as a list that may be added to. */
record Page(Terminal terminal, int width) {
    private static final int MAX_ERRORS = 3;
    private static final int MAX_QUOTED_LINES = 5;

    List<String> good(String text) {
        return paragraph(terminal.glyph("✓ ", "OK  "), text, terminal::good);
    }

    List<String> bad(String text) {
        return paragraph(terminal.glyph("✗ ", "RED "), text, terminal::bad);
    }

    List<String> paragraph(String label, String text, UnaryOperator<String> paint) {
        List<String> lines = Lines.wrapped(label, text, width);
        lines.replaceAll(paint);
        return lines;
    }

    List<String> labelled(String label, String text, UnaryOperator<String> paint) {
        List<String> lines = Lines.wrapped(label, text, width);
        lines.set(0, paint.apply(label) + lines.get(0).substring(label.length()));
        return lines;
    }

    List<String> errors(String headline, List<CompileError> errors) {
        List<String> lines = bad(headline + ": " + Lines.count(errors.size(), "error") + ".");
        errors.stream().limit(MAX_ERRORS).forEach(error -> lines.addAll(quote(error.toString())));
        if (errors.size() > MAX_ERRORS) {
            lines.add("  ... and " + (errors.size() - MAX_ERRORS) + " more");
        }
        return lines;
    }

    List<String> quote(String text) {
        return Lines.quoted(text.lines().filter(line -> !line.isBlank()).toList(), MAX_QUOTED_LINES, identity());
    }
}
