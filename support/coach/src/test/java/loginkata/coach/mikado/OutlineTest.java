package loginkata.coach.mikado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** In these tables, a semicolon ends a line, and {@code Goal(A B)} is a goal with two prerequisites. */
class OutlineTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - Goal;    x A                       | Goal(A)
            Goal;  - [x] A                       | Goal(A)
            Goal;\tA;\t\t+B;\tC;Other            | Goal(A(+B) C) Other
            Why?;\tA.;Other.                     | Why?(A.) Other.
            _ Goal;  A;;  B                      | Goal(A B)
            _ Goal;  x A;Other;  _ B             | Goal(A) Other(B)
            - [x] Goal;- Other;;- Third          | Goal Other Third
            - [x] Goal;;_ Other;  x A            | Goal Other(A)
            - Goal;- Other                       | Goal Other
            ```;Goal;\tA;```                     | Goal(A)
            _ Goal;  _ A;// B;    _ D            | Goal(A(D))
            _ Goal;  _ A;#   _ B;  _ C           | Goal(A C)
            - [ ] Goal;```;error;```;  - [ ] A   | Goal(A)
            - [ ] Goal;  - [ ] A;  So:;    - [ ] B | Goal(A B)
            - [ ] Goal;;[1]: a link              | Goal
            Some prose; - [ ] Goal               | Goal
            """)
    void no_goal_vanishes_or_hangs_under_another(String text, String shape) {
        assertThat(shapeOf(text)).isEqualTo(shape);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            _ Goal;  x A;;Later:;  _ B          | Goal(A) B | 4 | "Later:" is read as a title
            - [ ] Goal;## Later;  - [ ] B       | Goal B    | 2 | "## Later" is read as a title
            x Goal;;Other                       | Goal      | 3 | "Other" is read as prose
            - [x] Goal;;# Notes;- One;- Two     | Goal      | 4 | "- One" is read as prose
            - [x] Goal;> - [ ] Quoted           | Goal      | 2 | is read as prose
            _ Goal;```;_ Other;```              | Goal      | 3 | this code block is not read
            - Other;```;_ Goal;```              | Goal      | 1 | and not this list
            _ Goal;  _ A;\t_ B                  | Goal(A(B)) | 3 | with a tab as four columns
            _ Goal;  _ A;  # _ B;    _ C        | Goal(A(C)) | 4 | line 3 is a comment
            - [ ] Goal;  - [x] A;  B            | Goal(A)   | 3 | "B" is read as prose
            - [ ] Goal;  - [✓] A                | Goal(A)   | 2 | has a tick, but is read as open
            """)
    void a_line_that_could_mean_something_else_gets_a_warning(String text, String shape, int line, String warning) {
        assertThat(shapeOf(text)).isEqualTo(shape);
        assertThat(warnings)
                .singleElement()
                .asString()
                .startsWith("plan:" + line + ": ")
                .contains(warning);
    }

    @ParameterizedTest
    @EnumSource(names = {"MERMAID", "DOT"})
    void a_picture_is_refused_with_the_form_to_write(Format format) {
        String picture = format.write(Graph.read("plan", "_ Goal\n  x A"));

        for (String text : List.of(picture, "- Notes\n  - More\n```\n" + picture + "x --> y\n```\n")) {
            assertThatThrownBy(() -> Graph.read("plan", text))
                    .hasMessageMatching("(?i)plan:\\d: This is " + format + ", which is an output format.*")
                    .hasMessageContaining("- [ ] My goal");
        }
    }

    private String shapeOf(String text) {
        Graph graph = Graph.read("plan", text.replace(';', '\n'), warnings::add);
        return shapeOf(graph.nodes().stream().filter(graph::isGoal).toList(), graph);
    }

    private static String shapeOf(List<Node> nodes, Graph graph) {
        return nodes.stream()
                .map(node -> node.label() + ("(" + shapeOf(graph.prerequisitesOf(node), graph) + ")").replace("()", ""))
                .collect(Collectors.joining(" "));
    }
}
