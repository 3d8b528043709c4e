package loginkata.coach.mikado;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import loginkata.coach.Problem;
import loginkata.coach.mikado.Graph.Edge;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places each prerequisite below what needs it or, in a broad graph, to its right, with ELK's layered algorithm. */
final class Layout {
    private static final int PAGE_WIDTH = 1000;
    /** Above this many edges, fewer crossings are not worth the wait. */
    private static final int MOST_EDGES_TO_POLISH = 150;
    /** ELK keeps a place for each arrow in each row that it passes, so its time grows with their number. */
    private static final int MOST_ROWS_PASSED = 20_000;
    /** ELK recurses along chains of prerequisites. */
    private static final long STACK_BYTES = 64L << 20;

    record Point(long x, long y) {
        static Point of(double x, double y) {
            return new Point(Math.round(x), Math.round(y));
        }
    }

    private final ElkNode canvas = ElkGraphUtil.createGraph();
    private final Map<Node, ElkNode> boxes = new HashMap<>();
    private final Map<Edge, ElkEdge> arrows = new HashMap<>();

    /** Downwards if that fits a page, and otherwise whichever way is narrower. */
    static Layout of(Graph graph, Function<Node, Point> size) {
        if (rowsPassed(graph) > MOST_ROWS_PASSED) {
            throw Problem.usage(
                    "This graph is too tangled for an SVG: together, its arrows pass more than the limit of "
                            + MOST_ROWS_PASSED + " rows. Give --out a name that ends in .dot, or split the graph.");
        }
        var downwards = new Layout(graph, size, Direction.DOWN);
        if (downwards.size().x() <= PAGE_WIDTH) {
            return downwards;
        }
        var sideways = new Layout(graph, size, Direction.RIGHT);
        return downwards.size().x() <= sideways.size().x() ? downwards : sideways;
    }

    /** With each node one row below the lowest node that needs it. */
    private static long rowsPassed(Graph graph) {
        Map<Node, Integer> arrowsAwaited = new HashMap<>();
        graph.edges().forEach(edge -> arrowsAwaited.merge(edge.prerequisite(), 1, Integer::sum));
        Map<Node, Integer> rows = new HashMap<>();
        var placed =
                new ArrayDeque<>(graph.nodes().stream().filter(graph::isGoal).toList());
        while (!placed.isEmpty()) {
            Node node = placed.remove();
            for (Node prerequisite : graph.prerequisitesOf(node)) {
                rows.merge(prerequisite, rows.getOrDefault(node, 0) + 1, Math::max);
                if (arrowsAwaited.merge(prerequisite, -1, Integer::sum) == 0) {
                    placed.add(prerequisite);
                }
            }
        }
        return graph.edges().stream()
                .mapToLong(edge -> rows.getOrDefault(edge.prerequisite(), 0) - rows.getOrDefault(edge.node(), 0) - 1L)
                .sum();
    }

    private Layout(Graph graph, Function<Node, Point> size, Direction direction) {
        for (Node node : graph.nodes()) {
            ElkNode box = ElkGraphUtil.createNode(canvas);
            Point wanted = size.apply(node);
            box.setDimensions((double) wanted.x(), (double) wanted.y());
            boxes.put(node, box);
        }
        for (Edge edge : graph.edges()) {
            ElkConnectableShape start = direction == Direction.DOWN ? box(edge.node()) : exitOf(box(edge.node()));
            arrows.put(edge, ElkGraphUtil.createSimpleEdge(start, box(edge.prerequisite())));
        }
        configure(direction);
        CompletableFuture.runAsync(
                        () -> new RecursiveGraphLayoutEngine().layout(canvas, new NullElkProgressMonitor()),
                        task -> new Thread(null, task, "layout", STACK_BYTES).start())
                .join();
    }

    Point size() {
        return Point.of(canvas.getWidth(), canvas.getHeight());
    }

    Point cornerOf(Node node) {
        return Point.of(box(node).getX(), box(node).getY());
    }

    List<Point> routeOf(Edge edge) {
        ElkEdgeSection section =
                Objects.requireNonNull(arrows.get(edge)).getSections().get(0);
        var route = new ArrayList<Point>();
        route.add(Point.of(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> route.add(Point.of(bend.getX(), bend.getY())));
        route.add(Point.of(section.getEndX(), section.getEndY()));
        return route;
    }

    private ElkNode box(Node node) {
        return Objects.requireNonNull(boxes.get(node));
    }

    /** The side of a box is too short for many arrows, so they share a trunk. */
    private static ElkPort exitOf(ElkNode box) {
        return box.getPorts().isEmpty()
                ? ElkGraphUtil.createPort(box)
                : box.getPorts().get(0);
    }

    private void configure(Direction direction) {
        canvas.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        canvas.setProperty(CoreOptions.DIRECTION, direction);
        canvas.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        canvas.setProperty(CoreOptions.PADDING, new ElkPadding(16));
        canvas.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        canvas.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
        canvas.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 20.0);
        canvas.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
        canvas.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 12.0);
        if (arrows.size() <= MOST_EDGES_TO_POLISH) {
            canvas.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
            canvas.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            canvas.setProperty(LayeredOptions.THOROUGHNESS, 1);
            canvas.setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
    }
}
