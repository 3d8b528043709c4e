package loginkata.coach.mikado;

import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import loginkata.coach.mikado.Graph.Edge;
import loginkata.coach.mikado.Layout.Point;

/** Draws with plain attributes, which every viewer honours and which a page's style sheet can override by class. */
public final class Svg {
    private static final int WIDTH = 184;
    private static final int TEXT_LEFT = 28;
    private static final int TEXT_WIDTH = WIDTH - TEXT_LEFT - 6;
    private static final int LINE_HEIGHT = 16;
    private static final int PADDING = 6;
    private static final int ARROWHEAD = 7;

    private final Graph graph;
    private final Layout layout;
    private final StringBuilder svg = new StringBuilder();

    private Svg(Graph graph) {
        this.graph = graph;
        this.layout = new Layout(graph, WIDTH, Svg::heightOf);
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
        Point tip = route.get(route.size() - 1);
        Point from = route.get(0);
        var path = new StringBuilder("M" + from.x() + " " + from.y());
        for (Point to : route.subList(1, route.size())) {
            long endX = Math.min(to.x(), tip.x() - ARROWHEAD);
            long middleX = (from.x() + endX) / 2;
            path.append(format("C%d %d %d %d %d %d", middleX, from.y(), middleX, to.y(), endX, to.y()));
            from = to;
        }
        line(
                "<path class=\"edge\" d=\"%sh%dm-5-4l5 4l-5 4\" fill=\"none\" stroke=\"#8c959f\" stroke-width=\"1.3\"/>",
                path, ARROWHEAD - 1);
    }

    private void box(Node node) {
        State state = graph.stateOf(node);
        String name = state.word();
        Point corner = layout.cornerOf(node);
        line(
                "<g class=\"node %s\" transform=\"translate(%d %d)\"%s>",
                name, corner.x(), corner.y(), graph.isGoal(node) ? " font-weight=\"bold\"" : "");
        line("<title>%s: %s</title>", escape(node.caption()), name);
        line(
                "<rect class=\"frame\" width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%d\"/>",
                WIDTH, heightOf(node), state.fill, state.stroke, graph.isGoal(node) ? 3 : 1);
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
                    "<text class=\"steps\" x=\"%d\" y=\"%d\" fill=\"#57606a\" font-size=\"11\" font-weight=\"normal\">%s</text>",
                    TEXT_LEFT, baseline, text);
            baseline += LINE_HEIGHT;
        }
        line("</g>");
    }

    private static int heightOf(Node node) {
        return 2 * PADDING
                + LINE_HEIGHT
                        * (wrap(node.label()).size() + wrap(node.stepsText()).size());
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

    /** A generous guess. Measuring would need fonts, and would give another picture on every machine. */
    private static double widthOf(int character) {
        if (" iljtfrI.,:;'!|()[]/".indexOf(character) >= 0) {
            return 4.3;
        }
        if ("mwMW@%".indexOf(character) >= 0 || character >= 0x2190) {
            return 13;
        }
        return Character.isUpperCase(character) ? 9.6 : 7.5;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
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
