package loginkata.coach.mikado;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.NodeList;

class MikadoCommandTest {
    private static final String MARKUP = "<b>\"a\"] & \\N #1;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void lists_the_ready_leaves_in_any_encoding(String encoding, boolean bom) throws IOException {
        String text = (bom ? "\uFEFF" : "") + "- [ ] Goal\r\n  - [ ] Ask Zoë\r\n    - [x] Find her\r\n";
        Path plan = Files.write(folder.resolve("plan.md"), text.getBytes(Charset.forName(encoding)));

        Run run = kata("mikado", plan);

        assertThat(run.out().lines()).containsExactly("1 of 3 done.", "Ready:", "  line 2: Ask Zoë");
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void a_place_that_cannot_be_written_is_named() throws IOException {
        Path plan = plan("_ Goal");

        assertThat(kata("mikado", plan, "--out", plan.resolve("below/plan.svg")).err())
                .startsWith("Cannot write");
    }

    @Test
    void a_wrong_graph_exits_with_1_and_is_not_drawn() throws IOException {
        Run run = kata("mikado", plan("x Goal\n  _ A\n"), "--out", folder.resolve("plan.svg"));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("plan.md:1:");
        assertThat(folder.resolve("plan.svg")).doesNotExist();
    }

    @Test
    void a_missing_file_or_an_unknown_format_is_wrong_usage() throws IOException {
        Run missing = kata("mikado", folder.resolve("none.md"));
        Run unknown = kata("mikado", plan("_ Goal"), "--out", folder.resolve("plan.png"));

        assertThat(List.of(missing.exitCode(), unknown.exitCode())).containsOnly(2);
        assertThat(missing.err()).contains("There is no file", "none.md");
        assertThat(unknown.err()).contains("plan.png", ".svg");
    }

    @Test
    void the_picture_never_replaces_the_graph() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan.dot"), "_ Goal");

        assertThat(kata("mikado", plan, "--out", plan).exitCode()).isEqualTo(2);
        assertThat(plan).hasContent("_ Goal");
    }

    @Test
    void a_label_stays_text_in_svg() throws Exception {
        Path picture = draw("_ " + MARKUP + "\u001b\n", "new folder/plan.SVG");

        assertThat(textsOf(picture, "text")).containsExactly(MARKUP);
        assertThat(textsOf(picture, "b")).isEmpty();
    }

    @Test
    void a_label_stays_text_in_mermaid() throws IOException {
        assertThat(draw("_ Goal\n  x " + MARKUP, "plan.mmd"))
                .content(Charset.forName("UTF-8"))
                .startsWith("flowchart TD")
                .contains("n2[\"✓ #60;b#62;#34;a#34;#93; #38; #92;N #35;1#59;\"]:::done", "n1 --> n2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Set direction LR | Set #100;irection LR
            1. Read          | 1#46; Read
            - Read           | #45; Read
            www.example.org  | www#46;example#46;org
            """)
    void mermaid_finds_no_statement_or_markdown_in_a_label(String label, String escaped) throws IOException {
        assertThat(draw("_ " + label, "plan.mmd")).content().contains("n1[\"" + escaped + "\"]");
    }

    @Test
    void a_label_stays_text_in_dot() throws IOException {
        assertThat(draw("_ Goal\n  _ " + MARKUP, "plan.dot"))
                .content()
                .startsWith("digraph")
                .contains("n2 [label=\"<b>\\\"a\\\"] &amp; \\\\N #1;\"", "n1 -> n2;");
    }

    @Test
    void a_long_label_is_wrapped_without_loss() throws Exception {
        Path picture = draw(
                "_ Extract AbstractOnlineUserServiceNotifierFactoryConfiguration " + "日本語😀".repeat(5), "plan.svg");

        assertThat(textsOf(picture, "text")).startsWith("Extract", "AbstractOnlineUserServiceNotifierFactory");
        assertThat(String.join("", textsOf(picture, "text"))).endsWith("日本語😀".repeat(5));
    }

    @ParameterizedTest
    @CsvSource({"3,m-4-6", "30,m-6-4"})
    void arrows_point_down_unless_the_graph_is_too_broad_for_a_page(int leaves, String arrowhead) throws IOException {
        var text = new StringBuilder("_ Goal\n");
        IntStream.range(0, leaves).forEach(leaf -> text.append("  _ Leaf " + leaf + "\n"));

        assertThat(Files.readAllLines(draw(text.toString(), "plan.svg")))
                .filteredOn(line -> line.contains("class=\"edge\""))
                .hasSize(leaves)
                .allMatch(line -> line.contains(arrowhead));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40, 500})
    void draws_500_nodes_whether_a_chain_or_a_web(int reach) throws Exception {
        var random = new Random(5);
        var text = new StringBuilder();
        for (int node = 1; node < 500; node++) {
            for (int edge = 0; edge < (node % 4 == 0 ? 2 : 1); edge++) {
                int neededBy = node - 1 - random.nextInt(Math.min(node, reach));
                text.append("_ Node " + neededBy + "\n  _ Node " + node + "\n");
            }
        }

        assertThat(textsOf(draw(text.toString(), "plan.svg"), "g")).hasSize(500);
    }

    private Path plan(String text) throws IOException {
        return Files.writeString(folder.resolve("plan.md"), text);
    }

    private Path draw(String text, String name) throws IOException {
        Path picture = folder.resolve(name);
        assertThat(kata("mikado", plan(text), "--out", picture).err()).isEmpty();
        return picture;
    }

    private static List<String> textsOf(Path svg, String tag) throws Exception {
        NodeList elements = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(svg.toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> elements.item(i).getTextContent())
                .toList();
    }
}
