package loginkata.xray.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collector;
import java.util.stream.Collectors;

/** HTML or SVG. Text gets in only as an argument of {@link #of}, which escapes it. */
public final class Markup {
    static final Markup NONE = new Markup("");

    private final String source;

    private Markup(String source) {
        this.source = source;
    }

    /** Puts an argument in the place of each {@code %s}. */
    static Markup of(String template, Object... arguments) {
        Object[] safe = Arrays.stream(arguments).map(Markup::sourceOf).toArray();
        return new Markup(String.format(Locale.ROOT, template, safe));
    }

    static Collector<Markup, ?, Markup> joining() {
        return Collectors.collectingAndThen(
                Collectors.mapping(markup -> markup.source, Collectors.joining("\n")), Markup::new);
    }

    private static String sourceOf(Object argument) {
        return argument instanceof Markup markup ? markup.source : escape(argument.toString());
    }

    /** For the content of an element, or of an attribute in double quotes. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return source;
    }
}
