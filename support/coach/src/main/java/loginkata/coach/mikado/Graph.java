package loginkata.coach.mikado;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Goals and their prerequisites, in the order of the file. */
public final class Graph {
    private static final int MOST_NAMED = 10;

    /** The node cannot be done before the prerequisite, as the file says on that line. */
    public record Edge(Node node, Node prerequisite, int line) {}

    private final Map<Node, List<Edge>> edgesFrom = new LinkedHashMap<>();
    private final Set<Node> needed = new HashSet<>();

    Graph(List<Node> nodes, List<Edge> edges) {
        nodes.forEach(node -> edgesFrom.put(node, new ArrayList<>()));
        Set<List<Node>> joined = new HashSet<>();
        for (Edge edge : edges) {
            if (joined.add(List.of(edge.node(), edge.prerequisite()))) {
                edgesFrom(edge.node()).add(edge);
                needed.add(edge.prerequisite());
            }
        }
    }

    /** Refuses a text with a cycle, or a done node over an open one, naming the file and each line. */
    public static Graph read(String fileName, String text) {
        return read(fileName, text, warning -> {});
    }

    /** Also tells {@code warn} of each line that its author may have meant in another way. */
    static Graph read(String fileName, String text, Consumer<String> warn) {
        var faults = new Faults(fileName);
        List<Outline.Item> items = GraphFinder.itemsIn(text, faults);
        faults.warnings().forEach(warn);
        Graph graph = new GraphBuilder(faults).build(items);
        graph.findCycles(faults);
        graph.findEarlyTicks(faults);
        faults.raise();
        return graph;
    }

    public List<Node> nodes() {
        return List.copyOf(edgesFrom.keySet());
    }

    public List<Edge> edges() {
        return edgesFrom.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingInt(Edge::line))
                .toList();
    }

    /** The node with this label, however it is spaced or quoted as code. */
    public Optional<Node> node(String label) {
        String wanted = GraphBuilder.plain(label);
        return nodes().stream().filter(node -> node.label().equals(wanted)).findFirst();
    }

    public List<Node> prerequisitesOf(Node node) {
        return edgesFrom(node).stream().map(Edge::prerequisite).toList();
    }

    /** The open nodes whose prerequisites are all done. */
    public List<Node> ready() {
        return nodes().stream().filter(node -> stateOf(node) == State.READY).toList();
    }

    boolean isGoal(Node node) {
        return !needed.contains(node);
    }

    State stateOf(Node node) {
        if (node.done()) {
            return State.DONE;
        }
        return prerequisitesOf(node).stream().allMatch(Node::done) ? State.READY : State.WAITING;
    }

    private List<Edge> edgesFrom(Node node) {
        return edgesFrom.getOrDefault(node, List.of());
    }

    private void findEarlyTicks(Faults faults) {
        for (Edge edge : edges()) {
            if (edge.node().done() && !edge.prerequisite().done()) {
                faults.add(
                        edge.node().line(),
                        "\"" + edge.node().label() + "\" is done, but its prerequisite \""
                                + edge.prerequisite().label() + "\" on line " + edge.line()
                                + " is open. Finish the prerequisite, or open this node again.");
            }
        }
    }

    /** Depth first, on a stack of our own, because a long chain would overflow the thread's. */
    private void findCycles(Faults faults) {
        var followed = new HashMap<Node, Integer>();
        var path = new ArrayList<Node>();
        var starts = new ArrayDeque<>(nodes());
        while (!starts.isEmpty() || !path.isEmpty()) {
            if (path.isEmpty()) {
                path.add(starts.remove());
            }
            Node node = path.get(path.size() - 1);
            int next = followed.merge(node, 1, Integer::sum) - 1;
            if (next >= edgesFrom(node).size()) {
                path.remove(path.size() - 1);
                continue;
            }
            Edge edge = edgesFrom(node).get(next);
            int start = path.indexOf(edge.prerequisite());
            if (start < 0) {
                path.add(edge.prerequisite());
            } else {
                faults.add(edge.line(), describeCycle(path.subList(start, path.size())));
            }
        }
    }

    private static String describeCycle(List<Node> cycle) {
        return "This closes a cycle: "
                + cycle.stream()
                        .limit(MOST_NAMED)
                        .map(node -> "\"" + node.label() + "\" (line " + node.line() + ") needs ")
                        .collect(Collectors.joining())
                + (cycle.size() > MOST_NAMED ? (cycle.size() - MOST_NAMED) + " more, and the last of them needs " : "")
                + "\"" + cycle.get(0).label() + "\". Remove this line, or split one of these nodes in two.";
    }
}
