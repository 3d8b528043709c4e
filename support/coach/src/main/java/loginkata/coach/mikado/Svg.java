package loginkata.coach.mikado;

import static loginkata.xray.report.Markup.escape;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import loginkata.coach.mikado.Graph.Edge;
import loginkata.coach.mikado.Layout.Point;

/** Draws with plain attributes, which every viewer honours and which a page's style sheet can override by class. */
public final class Svg {
    private static final int TEXT_LEFT = 28;
    private static final int TEXT_WIDTH = 310;
    private static final int LINE_HEIGHT = 16;
    private static final int PADDING = 6;

    private final Graph graph;
    private final Layout layout;
    private final StringBuilder svg = new StringBuilder();

    private Svg(Graph graph) {
        this.graph = graph;
        this.layout = Layout.of(graph, Svg::sizeOf);
    }

    /** Each node is a group of class {@code node}, in the order of {@link Graph#nodes()}; edges likewise. */
    public static String draw(Graph graph) {
        return new Svg(graph).document();
    }

    private String document() {
        Point size = layout.size();
        line(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$d\" height=\"%2$d\" viewBox=\"0 0 %1$d %2$d\""
                        + " font-family=\"Helvetica, Arial, sans-serif\" font-size=\"13\" role=\"img\">",
                size.x(), size.y());
        line("<title>Mikado graph: %s</title>", escape(graph.nodes().get(0).label()));
        line("<rect class=\"paper\" width=\"100%%\" height=\"100%%\" rx=\"8\" fill=\"#ffffff\"/>");
        graph.edges().forEach(this::arrow);
        graph.nodes().forEach(this::box);
        line("</svg>");
        return svg.toString();
    }

    private void arrow(Edge edge) {
        List<Point> route = layout.routeOf(edge);
        String path = route.stream().map(at -> at.x() + " " + at.y()).collect(Collectors.joining("L", "M", ""));
        boolean arrivesFromAbove =
                route.get(route.size() - 2).y() < route.get(route.size() - 1).y();
        line(
                "<path class=\"edge\" d=\"%s%s\" fill=\"none\" stroke=\"#8c959f\" stroke-width=\"1.3\" stroke-linejoin=\"round\"/>",
                path, arrivesFromAbove ? "m-4-6l4 5l4-5" : "m-6-4l5 4l-5 4");
    }

    private void box(Node node) {
        State state = graph.stateOf(node);
        String name = state.word();
        Point corner = layout.cornerOf(node);
        Point size = sizeOf(node);
        line("<g class=\"node %s\" transform=\"translate(%d %d)\">", name, corner.x(), corner.y());
        line("<title>%s: %s</title>", escape(node.caption()), name);
        line(
                "<rect class=\"frame\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%d\"/>",
                size.x(), size.y(), state.fill, state.stroke, graph.isGoal(node) ? 3 : 1);
        line(
                "<rect class=\"box\" x=\"9\" y=\"8\" width=\"12\" height=\"12\" rx=\"2\" fill=\"#ffffff\" stroke=\"%s\"/>",
                state.stroke);
        if (node.done()) {
            line(
                    "<path class=\"tick\" d=\"M11.5 14l2.5 3l4.5-6\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>",
                    state.stroke);
        }
        int baseline = PADDING + 12;
        for (String text : wrap(node.label())) {
            line("<text x=\"%d\" y=\"%d\" fill=\"#1f2328\">%s</text>", TEXT_LEFT, baseline, escape(text));
            baseline += LINE_HEIGHT;
        }
        for (String text : wrap(node.stepsText())) {
            line(
                    "<text class=\"steps\" x=\"%d\" y=\"%d\" fill=\"#57606a\" font-size=\"11\">%s</text>",
                    TEXT_LEFT, baseline, text);
            baseline += LINE_HEIGHT;
        }
        line("</g>");
    }

    private static Point sizeOf(Node node) {
        List<String> lines = new ArrayList<>(wrap(node.label()));
        lines.addAll(wrap(node.stepsText()));
        double widest = lines.stream()
                .mapToDouble(text -> text.codePoints().mapToDouble(Svg::widthOf).sum())
                .max()
                .orElse(0);
        return Point.of(TEXT_LEFT + widest + PADDING, 2 * PADDING + LINE_HEIGHT * lines.size());
    }

    /** Breaks between words where it can, else within a word, and there before a capital where it can. */
    private static List<String> wrap(String text) {
        var lines = new ArrayList<String>();
        String rest = text;
        while (!rest.isEmpty()) {
            int end = 0;
            int hump = 0;
            for (double width = 0; end < rest.length(); end = rest.offsetByCodePoints(end, 1)) {
                hump = Character.isUpperCase(rest.codePointAt(end)) ? end : hump;
                width += widthOf(rest.codePointAt(end));
                if (width > TEXT_WIDTH) {
                    break;
                }
            }
            if (end < rest.length()) {
                int space = rest.lastIndexOf(' ', end);
                end = space > 0 ? space : hump > 0 ? hump : end;
            }
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** A guess that fits DejaVu Sans, the wide stand-in for Arial. Measuring would vary with the machine's fonts. */
    private static double widthOf(int character) {
        if (" iljtfrI.,:;'!|()[]/".indexOf(character) >= 0) {
            return 4.6;
        }
        if ("mwMW@%".indexOf(character) >= 0 || character >= 0x2190) {
            return 13;
        }
        return Character.isUpperCase(character) ? 10 : 8.2;
    }

    @FormatMethod
    private void line(String format, Object... arguments) {
        svg.append(format(format, arguments)).append('\n');
    }

    @FormatMethod
    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
