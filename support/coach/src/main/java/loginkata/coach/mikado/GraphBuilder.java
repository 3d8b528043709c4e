package loginkata.coach.mikado;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.coach.mikado.Graph.Edge;
import loginkata.coach.mikado.Outline.Item;

/** Makes one node of all the items with the same label, and an edge of each indentation. */
final class GraphBuilder {
    private static final int MOST_ITEMS = 2000;
    private static final int LONGEST_LABEL = 1000;
    private static final Pattern STEPS = Pattern.compile("(.+) \\(steps? ([-\\d, ]++)\\)");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,3})(?: ?- ?(\\d{1,3}))?");

    private final Faults faults;
    private final Map<String, Node> nodes = new LinkedHashMap<>();

    GraphBuilder(Faults faults) {
        this.faults = faults;
    }

    Graph build(List<Item> items) {
        if (items.size() > MOST_ITEMS) {
            throw faults.fatal("The list has " + items.size() + " items and the limit is " + MOST_ITEMS
                    + ". Give a big prerequisite a file of its own.");
        }
        items.forEach(this::declare);
        faults.raise();

        var edges = new ArrayList<Edge>();
        var above = new ArrayDeque<Item>();
        for (Item item : items) {
            above.removeIf(outer -> outer.indent() >= item.indent());
            if (!above.isEmpty()) {
                edges.add(new Edge(merged(above.element()), merged(item), item.line()));
            }
            above.push(item);
        }
        return new Graph(List.copyOf(nodes.values()), edges);
    }

    /** One spelling for labels that read alike, free of characters that XML or a terminal would act on. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("`([^`]++)`", "$1")
                .replaceAll("[\\p{Z}\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]+", " ")
                .strip();
    }

    private void declare(Item item) {
        String text = plain(item.text());
        if (text.isEmpty() || text.length() > LONGEST_LABEL) {
            faults.add(item.line(), "Give this item a label of 1 to " + LONGEST_LABEL + " characters.");
            return;
        }
        Node node = nodeOf(item);
        nodes.merge(node.label(), node, this::merge);
    }

    private Node merged(Item item) {
        return Objects.requireNonNull(nodes.get(nodeOf(item).label()));
    }

    private static Node nodeOf(Item item) {
        String text = plain(item.text());
        Matcher named = STEPS.matcher(text);
        List<Integer> steps = named.matches() ? steps(named.group(2)) : List.of();
        return new Node(steps.isEmpty() ? text : named.group(1), item.done(), item.line(), steps);
    }

    /** Empty unless all of it reads as steps, so that anything else stays part of the label. */
    private static List<Integer> steps(String ranges) {
        var steps = new ArrayList<Integer>();
        for (String part : ranges.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                return List.of();
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (last < first) {
                return List.of();
            }
            IntStream.rangeClosed(first, last).forEach(steps::add);
        }
        return ascending(steps.stream());
    }

    private Node merge(Node first, Node again) {
        if (first.done() != again.done()) {
            faults.add(
                    again.line(),
                    "\"" + again.label() + "\" is " + state(again) + " here but " + state(first) + " on line "
                            + first.line() + ". A repeated label is one node: mark both alike, or rename one.");
        }
        List<Integer> steps = ascending(Stream.concat(first.steps().stream(), again.steps().stream()));
        return new Node(first.label(), first.done(), first.line(), steps);
    }

    private static List<Integer> ascending(Stream<Integer> steps) {
        return steps.distinct().sorted().toList();
    }

    private static String state(Node node) {
        return node.done() ? "done" : "open";
    }
}
