package loginkata.coach.walkthrough;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import loginkata.coach.mikado.Graph;
import loginkata.coach.mikado.Node;
import loginkata.coach.mikado.Svg;
import loginkata.coach.series.Content;
import loginkata.coach.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The graphs in {@code mikado-graphs} are true of the series. */
class PlanTest {
    private static final Path FOLDER = Path.of("../../mikado-graphs");
    private static final Path PAGE = Path.of("../../docs/mikado.md");
    private static final Plan PLAN = Plan.bundled();
    private static final Graph GOAL = PLAN.graphs().get(Plan.GOAL);

    static Stream<String> graphs() {
        return PLAN.graphs().keySet().stream();
    }

    static Stream<String> details() {
        return graphs().filter(name -> !name.equals(Plan.GOAL));
    }

    @Test
    void each_step_belongs_to_a_node_of_the_goal() {
        assertThat(stepsUnder(GOAL, GOAL.nodes().get(0)))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, Series.bundled().last())
                                .boxed()
                                .toList());
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void each_node_is_done_by_some_step(String name) {
        Graph graph = PLAN.graphs().get(name);

        assertThat(graph.nodes()).allMatch(node -> node.done() && Plan.lastStep(graph, node) > 0);
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void a_prerequisite_is_finished_before_the_node_that_needs_it(String name) {
        Graph graph = PLAN.graphs().get(name);

        assertThat(graph.edges())
                .filteredOn(edge -> !edge.node().steps().isEmpty())
                .isNotEmpty()
                .allSatisfy(edge -> assertThat(Plan.lastStep(graph, edge.prerequisite()))
                        .as("%s.md:%d", name, edge.line())
                        .isLessThan(Plan.lastStep(graph, edge.node())));
    }

    @ParameterizedTest
    @MethodSource("details")
    void a_detail_graph_refines_one_node_of_the_goal(String name) {
        Graph detail = PLAN.graphs().get(name);
        Node top = detail.nodes().get(0);

        assertThat(GOAL.node(top.label()))
                .as("the node \"%s\" in goal.md", top.label())
                .hasValueSatisfying(refined -> assertThat(stepsUnder(detail, top))
                        .containsAll(refined.steps())
                        .isSubsetOf(stepsUnder(GOAL, refined)));
    }

    @Test
    void each_attempt_is_at_a_node_that_is_still_open() {
        assertThat(PLAN.attempts()).isNotEmpty();
        for (Attempt attempt : PLAN.attempts()) {
            assertThat(PLAN.graphs().values())
                    .as(attempt.name())
                    .anyMatch(graph -> graph.node(attempt.node())
                            .filter(node -> Plan.lastStep(graph, node) > attempt.afterStep())
                            .isPresent());
        }
    }

    @Test
    void the_page_lists_each_attempt_with_its_step() {
        for (Attempt attempt : PLAN.attempts()) {
            assertThat(PAGE)
                    .content(UTF_8)
                    .containsPattern("\\| " + attempt.afterStep() + " \\|.*/attempts/" + attempt.name() + "\\.patch");
        }
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void the_committed_picture_is_current_and_shown(String name) {
        assertThat(Content.readFolder(FOLDER).get(name + ".svg"))
                .withFailMessage("Run: ./kata mikado mikado-graphs/%1$s.md --out mikado-graphs/%1$s.svg", name)
                .isEqualTo(Svg.draw(PLAN.graphs().get(name)));
        assertThat(PAGE).content(UTF_8).contains("/" + name + ".svg)");
    }

    private static Set<Integer> stepsUnder(Graph graph, Node node) {
        var steps = new TreeSet<>(node.steps());
        graph.prerequisitesOf(node).forEach(prerequisite -> steps.addAll(stepsUnder(graph, prerequisite)));
        return steps;
    }
}
