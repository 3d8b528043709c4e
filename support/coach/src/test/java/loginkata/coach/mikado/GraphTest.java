package loginkata.coach.mikado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import loginkata.coach.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "- [ ] Goal\n  - [ ] A\n    - [x] Shared\n  - [ ] B\n    - [x] Shared\n",
                "* [ ] Goal\n    * [ ] A\n        * [X] Shared\n    * [ ] B\n        * [x] Shared",
                "+ [ ] Goal\r\n\t+ [ ] A\r\n\t\t+ [x] Shared\r\n    + [ ] B\r\n\t    + [x] Shared\r\n",
                "1. [ ] Goal\r  1. [ ] A\r    1) [x] Shared\r  10. [ ] B\r    1. [x]  `Shared` \r",
                "- Goal\n\n  -[] A\n\n    - [ x ] Shared\n  - B\n    - [x]Shared\n",
                "_ Goal\n    _ A\n        x Shared\n    _ B\n        X Shared\n",
                "\u001b[31m_ Goal\u001b[0m\n _ \u001b[1;31mA\n  x Shared\n _ B\n  x Shared\n",
                "_ Goal\n# ask first\n    ? A\n        // a note\n        v Shared\n    o B\n        V Shared\n",
                "- Goal\n    -> A\n        x Shared\n    * B\n        - x Shared\n",
                "[ ] Goal\n  [?] A\n    [v] Shared\n  - [-] B\n    x Shared\n",
                "Goal\n\tA\n\t\tx Shared\n\tB\n\t\tx Shared\n",
                "Goal\n├── [ ] A\n│   └── [x] Shared\n│\n└── [ ] B\n    └── [x] Shared\n",
                "Goal\n|-- A\n|   `-- x Shared\n`-- B\n    `-- x Shared\n",
                "# Plan\n\nSee below.\n```sh\nx = 1\n```\n~~~text\n_ Goal\n _ A\n  x Shared\n _ B\n  x Shared\n~~~\n",
                "---\ntags:\n  - plan\n---\n_ Goal\n\u00a0_ A\n\u200b  x Shared\n<!-- open\n _ B\n```\n  x Shared\n",
                "Our plan:\n\n_ Goal\n\t_ A\n\t\tx Shared\n\t_ B\n\t\tx Shared\nThat is all.\n",
                """
                # Plan
                x marks the spot.
                - A bullet of prose
                - [a](link)

                <!-- - [ ] Commented out
                     - [ ] This too -->
                ```
                - [ ] An example
                ```

                - [ ] Goal
                  - [ ] A

                    A note on A.
                    - [x] Shared
                  - [ ] B
                    - [x] Shared
                More prose.

                ## Notes
                  - An indented bullet of prose
                """
            })
    void every_way_of_writing_a_graph_reads_the_same(String text) {
        Graph graph = read(text);

        assertThat(edgesOf(graph)).containsExactly("Goal > A", "A > Shared", "Goal > B", "B > Shared");
        assertThat(graph.nodes())
                .extracting(node -> node.label() + " " + graph.stateOf(node).word())
                .containsExactly("Goal waiting", "A ready", "Shared done", "B ready");
    }

    @Test
    void a_graph_too_tangled_to_lay_out_is_refused_as_svg_only() {
        Graph graph = Graph.read(
                "plan",
                IntStream.range(0, 250)
                        .mapToObj(n -> "_ n" + n + "\n  _ n" + (n + 1) + "\n  _ last\n")
                        .collect(Collectors.joining()));

        assertThatThrownBy(() -> Format.SVG.write(graph)).hasMessageContainingAll("too tangled", ".dot");
        assertThat(Format.DOT.write(graph)).contains("n250");
    }

    @Test
    void a_label_may_run_over_several_lines() {
        assertThat(edgesOf(read("- [ ] A long\n      goal\n  - [ ] A\n"))).containsExactly("A long goal > A");
    }

    @Test
    void a_node_has_the_steps_of_all_its_mentions() {
        Graph graph = read("- [x] Goal (step 9)\n  - [x] A\n  - [x] B (steps 1, two)\n    - [x] A (steps 4, 6-8)\n");

        assertThat(graph.nodes()).extracting(Node::steps).containsExactly(List.of(9), List.of(4, 6, 7, 8), List.of());
        assertThat(graph.nodes())
                .extracting(Node::caption)
                .containsExactly("Goal (step 9)", "A (steps 4, 6-8)", "B (steps 1, two)");
    }

    @Test
    void a_cycle_is_reported_on_the_line_that_closes_it() {
        assertRefused(
                "- [ ] Goal\n  - [ ] A\n    - [ ] B\n  - [ ] B\n    - [ ] A\n",
                "plan.md:5: This closes a cycle: \"A\" (line 2) needs \"B\" (line 3) needs \"A\".");
        assertRefused("_ A\n  _ A\n", "plan.md:2: This closes a cycle");
    }

    @Test
    void a_done_node_over_an_open_prerequisite_is_reported_with_both_lines() {
        assertRefused(
                "Prose\n<!--\n-->\n- [ ] Goal\n  - [x] A\n    - [ ] B\n",
                "plan.md:5: \"A\" is done, but its prerequisite \"B\" on line 6 is open.");
    }

    @Test
    void a_repeated_label_cannot_be_both_done_and_open() {
        assertRefused("_ Goal\n  x A\n  _ B\n    _ A\n", "plan.md:4: \"A\" is open here but done on line 2.");
    }

    @Test
    void an_item_that_cannot_be_read_is_never_dropped_silently() {
        assertRefused("- [ ] Goal\n  - [ ]\n", "plan.md:2: Give this item a label");
        assertRefused("_ Goal\n  _ " + "a".repeat(1001), "plan.md:2: Give this item a label");
    }

    @Test
    void a_file_without_a_graph_says_how_to_start_one() {
        assertRefused("", "- [ ] My goal");
        assertRefused("Only prose.\n- and a bullet\n", "- [ ] My goal");
    }

    @Test
    void the_number_of_items_is_limited() {
        assertThat(read(goals(2000)).nodes()).hasSize(2000);
        assertRefused(goals(2001), "the limit is 2000");
    }

    private static String goals(int count) {
        return IntStream.range(0, count).mapToObj(i -> "_ Goal " + i + "\n").collect(Collectors.joining());
    }

    private static void assertRefused(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Problem.class).hasMessageContaining(message);
    }

    private static Graph read(String text) {
        return Graph.read("plan.md", text);
    }

    private static List<String> edgesOf(Graph graph) {
        return graph.edges().stream()
                .map(edge -> edge.node().label() + " > " + edge.prerequisite().label())
                .toList();
    }
}
