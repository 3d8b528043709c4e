package loginkata.coach.walkthrough;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import loginkata.coach.mikado.Graph;
import loginkata.coach.mikado.Node;
import loginkata.coach.series.Content;
import loginkata.coach.series.Patch;

/**
 * Why the steps come in their order.
 *
 * @param graphs by name, with the one for the whole goal first
 */
record Plan(Map<String, Graph> graphs, List<Attempt> attempts) {
    static final String GOAL = "goal";

    static Plan bundled() {
        return of(Content.read("mikado-graphs"));
    }

    /** From the files of a folder like {@code mikado-graphs}. */
    static Plan of(Map<String, String> files) {
        var graphs = new LinkedHashMap<String, Graph>();
        files.entrySet().stream()
                .filter(file -> file.getKey().endsWith(".md"))
                .sorted(Comparator.comparing(file -> !file.getKey().equals(GOAL + ".md")))
                .forEach(file -> graphs.put(
                        file.getKey().replaceFirst("\\.md$", ""), Graph.read(file.getKey(), file.getValue())));
        List<Attempt> attempts = files.entrySet().stream()
                .filter(file -> file.getKey().startsWith("attempts/"))
                .map(file -> new Attempt(Patch.parse(file.getKey().replace("attempts/", ""), file.getValue())))
                .toList();
        return new Plan(graphs, attempts);
    }

    List<Attempt> attemptsAfter(int step) {
        return attempts.stream().filter(attempt -> attempt.afterStep() == step).toList();
    }

    /** The step that finishes a node: its own last one or, where it names none, the last of its prerequisites. */
    static int lastStep(Graph graph, Node node) {
        IntStream steps = node.steps().isEmpty()
                ? graph.prerequisitesOf(node).stream().mapToInt(prerequisite -> lastStep(graph, prerequisite))
                : node.steps().stream().mapToInt(Integer::intValue);
        return steps.max().orElse(0);
    }
}
