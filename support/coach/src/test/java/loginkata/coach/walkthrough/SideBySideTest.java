package loginkata.coach.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import loginkata.coach.series.Bakery;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.walkthrough.SideBySide.Cell;
import loginkata.coach.walkthrough.SideBySide.Fate;
import loginkata.coach.walkthrough.SideBySide.File;
import loginkata.coach.walkthrough.SideBySide.Place;
import loginkata.coach.walkthrough.SideBySide.Row;
import loginkata.coach.walkthrough.Syntax.Token;
import org.junit.jupiter.api.Test;

class SideBySideTest {
    private final Series series = Bakery.series();
    private final List<File> extraction =
            SideBySide.of(series.step(2).patch().diff().changesTo(series.treeAt(1)));

    @Test
    void an_edited_line_stands_beside_its_old_self_with_the_new_words_marked() {
        Row row = rowAt(extraction.get(0), 8);

        assertThat(List.of(row.before().fate(), row.after().fate())).containsOnly(Fate.EDITED);
        assertThat(marked(row.before())).isEmpty();
        assertThat(marked(row.after())).isEqualTo("Prices.");
    }

    @Test
    void a_moved_line_says_where_it_came_from() {
        Cell cell = rowAt(extraction.get(1), 5).after();

        assertThat(cell.fate()).isEqualTo(Fate.MOVED);
        assertThat(cell.twin()).isEqualTo(new Place("Bakery.java", 12));
    }

    @Test
    void a_line_edited_on_its_way_to_another_file_shows_what_it_was() {
        Row row = rowAt(extraction.get(1), 4);

        assertThat(row.before().fate()).isEqualTo(Fate.ORIGIN);
        assertThat(List.of(marked(row.before()), marked(row.after()))).containsExactly("private", "static");
    }

    @Test
    void a_text_block_and_a_comment_keep_their_colour_over_several_lines() {
        var tree = new SourceTree(new TreeMap<>(Map.of("A.java", "/*\nint */ int\n\"\"\"\nint \"a\"\n\"\"\" 42")));

        File file = SideBySide.whole("A.java", tree);

        assertThat(rowAt(file, 2).after().tokens())
                .containsExactly(new Token("int */", "comment"), new Token(" ", ""), new Token("int", "keyword"));
        assertThat(rowAt(file, 4).after().tokens()).containsExactly(new Token("int \"a\"", "string"));
    }

    private static Row rowAt(File file, int line) {
        return file.hunks().stream()
                .flatMap(List::stream)
                .filter(row -> row.after() != null && row.after().place().number() == line)
                .findFirst()
                .orElseThrow();
    }

    private static String marked(Cell cell) {
        return cell.tokens().stream()
                .filter(token -> token.style().endsWith("mark"))
                .map(Token::text)
                .collect(Collectors.joining());
    }
}
