package loginkata.coach.mikado;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private final Map<Integer, String> labelsByLine = new HashMap<>();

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

        List<Edge> edges = items.stream()
                .filter(item -> item.neededBy() > 0)
                .map(item -> new Edge(nodeOn(item.neededBy()), nodeOn(item.line()), item.line()))
                .toList();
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
        // Normalising is slow on a huge text, and no spacing makes that a label.
        String text = item.text().strip().length() > 10 * LONGEST_LABEL ? item.text() : plain(item.text());
        if (text.isEmpty() || text.length() > LONGEST_LABEL) {
            faults.add(item.line(), "Give this item a label of 1 to " + LONGEST_LABEL + " characters.");
            return;
        }
        Matcher named = STEPS.matcher(text);
        List<Integer> steps = named.matches() ? steps(named.group(2)) : List.of();
        var node = new Node(steps.isEmpty() ? text : named.group(1), item.done(), item.line(), steps);
        nodes.merge(node.label(), node, this::merge);
        labelsByLine.put(item.line(), node.label());
    }

    private Node nodeOn(int line) {
        return Objects.requireNonNull(nodes.get(labelsByLine.get(line)));
    }

    /** Empty unless all of it reads as steps, so that anything else stays part of the label. */
    private static List<Integer> steps(String ranges) {
        var steps = new BitSet();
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
            steps.set(first, last + 1);
        }
        return steps.stream().boxed().toList();
    }

    private Node merge(Node first, Node again) {
        if (first.done() != again.done()) {
            faults.add(
                    again.line(),
                    "\"" + again.label() + "\" is " + state(again) + " here but " + state(first) + " on line "
                            + first.line() + ". A repeated label is one node: mark both alike, or rename one.");
        }
        List<Integer> steps = Stream.concat(first.steps().stream(), again.steps().stream())
                .distinct()
                .sorted()
                .toList();
        return new Node(first.label(), first.done(), first.line(), steps);
    }

    private static String state(Node node) {
        return node.done() ? "done" : "open";
    }
}
