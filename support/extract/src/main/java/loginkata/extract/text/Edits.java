package loginkata.extract.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to one source. An edit that lies inside a replaced span goes with it; edits that cross are a bug. */
public final class Edits {
    private record Edit(Span span, Draft text) {}

    private static final Comparator<Edit> OUTER_FIRST = Comparator.<Edit>comparingInt(
                    edit -> edit.span().start())
            .thenComparing(edit -> !edit.span().isEmpty())
            .thenComparingInt(edit -> -edit.span().end());

    private final Source source;
    private final List<Edit> edits = new ArrayList<>();

    public Edits(Source source) {
        this.source = source;
    }

    public Edits copy() {
        var copy = new Edits(source);
        copy.edits.addAll(edits);
        return copy;
    }

    public void replace(Span span, Draft text) {
        edits.add(new Edit(span, text));
    }

    public void replace(Span span, String text) {
        replace(span, Draft.of(text));
    }

    public void insert(int offset, String text) {
        replace(Span.at(offset), text);
    }

    /** Inserts before all else that is inserted there. */
    public void lead(int offset, Draft text) {
        edits.add(0, new Edit(Span.at(offset), text));
    }

    public void delete(Span span) {
        replace(span, "");
    }

    /** Deletes the spans together with the lines that they leave empty. */
    public void deleteLines(List<Span> spans) {
        source.lines().removals(spans).forEach(this::delete);
    }

    public boolean isEmpty() {
        return edits.isEmpty();
    }

    /** That part of the source, with the edits that lie within it. */
    public Draft apply(Span part) {
        var result = new Draft();
        int done = part.start();
        for (Edit edit : edits.stream()
                .filter(each -> part.contains(each.span()))
                .sorted(OUTER_FIRST)
                .toList()) {
            if (edit.span().start() >= done) {
                result.copy(source, new Span(done, edit.span().start())).add(edit.text());
                done = edit.span().end();
            } else if (edit.span().end() > done) {
                throw new IllegalStateException(
                        "Two edits cross in line " + source.lines().number(done) + " of " + source.path());
            }
        }
        return result.copy(source, new Span(done, part.end()));
    }
}
