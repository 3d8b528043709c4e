package loginkata.coach.mikado;

import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import loginkata.coach.Problem;
import loginkata.coach.mikado.Graph.Edge;

/** The ways to write a graph. In Mermaid and DOT a node is named after its line in the file. */
enum Format {
    SVG,
    MERMAID,
    DOT;

    // Even between quotes, Mermaid reads Markdown, and takes a line with "direction LR" for a statement.
    private static final Pattern MEANINGFUL_TO_MERMAID = Pattern.compile("\\p{Punct}|d(?=irection)");

    static Format of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "svg" -> SVG;
            case "mmd", "mermaid" -> MERMAID;
            case "dot", "gv" -> DOT;
            default ->
                throw Problem.usage(
                        "Cannot tell the format of " + file + ". End its name in .svg, .mmd (Mermaid) or .dot.");
        };
    }

    String write(Graph graph) {
        return switch (this) {
            case SVG -> Svg.draw(graph);
            case MERMAID -> mermaid(graph);
            case DOT -> dot(graph);
        };
    }

    private static String mermaid(Graph graph) {
        var text = new StringBuilder("flowchart TD\n");
        for (Node node : graph.nodes()) {
            String label = MEANINGFUL_TO_MERMAID
                    .matcher(node.caption())
                    .replaceAll(sign -> "#" + sign.group().codePointAt(0) + ";");
            String style = ":::" + graph.stateOf(node).word();
            text.append("    " + id(node) + "[\"" + tick(node) + label + "\"]" + style + "\n");
        }
        for (Edge edge : graph.edges()) {
            text.append("    " + id(edge.node()) + " --> " + id(edge.prerequisite()) + "\n");
        }
        for (State state : State.values()) {
            text.append("    classDef " + state.word() + " fill:" + state.fill + ",stroke:" + state.stroke
                    + ",color:#1f2328\n");
        }
        return text.toString();
    }

    private static String dot(Graph graph) {
        var text = new StringBuilder("digraph mikado {\n");
        text.append("    node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n");
        for (Node node : graph.nodes()) {
            String label =
                    node.caption().replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
            String fill = graph.stateOf(node).fill;
            text.append("    " + id(node) + " [label=\"" + tick(node) + label + "\", fillcolor=\"" + fill + "\""
                    + (graph.isGoal(node) ? ", peripheries=2" : "") + "];\n");
        }
        for (Edge edge : graph.edges()) {
            text.append("    " + id(edge.node()) + " -> " + id(edge.prerequisite()) + ";\n");
        }
        return text + "}\n";
    }

    private static String id(Node node) {
        return "n" + node.line();
    }

    private static String tick(Node node) {
        return node.done() ? "\u2713 " : "";
    }
}
