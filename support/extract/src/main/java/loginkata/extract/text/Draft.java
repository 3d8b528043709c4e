package loginkata.extract.text;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** New text that remembers which of its parts were copied from the original, and from where. */
public final class Draft {
    private final StringBuilder text = new StringBuilder();
    private final TreeMap<Integer, Span> copies = new TreeMap<>();

    public static Draft of(String text) {
        return new Draft().add(text);
    }

    public static Draft join(String separator, List<Draft> parts) {
        var joined = new Draft();
        for (Draft part : parts) {
            joined.add(joined.isEmpty() ? "" : separator).add(part);
        }
        return joined;
    }

    public Draft add(String more) {
        text.append(more);
        return this;
    }

    public Draft add(Draft more) {
        more.copies.forEach((offset, origin) -> copies.put(text.length() + offset, origin));
        return add(more.text());
    }

    public Draft copy(Source source, Span span) {
        if (!span.isEmpty()) {
            copies.put(text.length(), span);
        }
        return add(source.text(span));
    }

    /** Takes the indentation off every line that has it. */
    public Draft dedent(String indent) {
        var result = new Draft();
        var lines = new Lines(text());
        for (int start = 0; start < text.length(); start = lines.end(start)) {
            int from = lines.text().startsWith(indent, start) ? start + indent.length() : start;
            int end = lines.end(start);
            for (int at = from; at < end; at++) {
                originOf(at).ifPresent(origin -> result.copies.put(result.text.length(), new Span(origin, origin + 1)));
                result.text.append(text.charAt(at));
            }
        }
        return result;
    }

    public Draft part(Span span) {
        var part = Draft.of(text.substring(span.start(), span.end()));
        copies.forEach((offset, origin) -> {
            int from = Math.max(offset, span.start());
            int to = Math.min(offset + origin.end() - origin.start(), span.end());
            if (from < to) {
                part.copies.put(
                        from - span.start(), new Span(origin.start() + from - offset, origin.start() + to - offset));
            }
        });
        return part;
    }

    /** The offsets of the original that were copied. */
    public BitSet origins() {
        var origins = new BitSet();
        copies.values().forEach(span -> origins.set(span.start(), span.end()));
        return origins;
    }

    public String text() {
        return text.toString();
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Where the character stood in the original, unless it is new. */
    public OptionalInt originOf(int offset) {
        Map.Entry<Integer, Span> copy = copies.floorEntry(offset);
        if (copy == null) {
            return OptionalInt.empty();
        }
        int origin = copy.getValue().start() + offset - copy.getKey();
        return copy.getValue().contains(origin) ? OptionalInt.of(origin) : OptionalInt.empty();
    }
}
