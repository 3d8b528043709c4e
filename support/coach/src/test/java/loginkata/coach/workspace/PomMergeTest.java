package loginkata.coach.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PomMergeTest {
    private static final String BEFORE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Grüße from <project> -->
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <properties>
                <release>17</release>
              </properties>
              <dependencies>
                <dependency>
                  <artifactId>old</artifactId>
                  <version>1</version>
                </dependency>
              </dependencies>
              <configuration>
                <argLine>-a</argLine>
                <variables>
                  <OURS>1</OURS>
                </variables>
              </configuration>
            </project>
            """;
    private static final String NOW = BEFORE.replace("<dependency>", "<!-- Why. -->\n    <dependency>")
            .replace(">old<", ">new<")
            .replace("-a<", "-a -b<")
            .replaceFirst("(?s)\\s*<variables>.*</variables>", "");

    private final List<String> notes = new ArrayList<>();

    @Test
    void both_sides_edits_arrive_in_the_learners_layout() throws IOException {
        UnaryOperator<String> edits = pom -> pom.replace(">17<", ">21<")
                .replace(
                        "  </dependencies>",
                        "    <!-- Mine. -->\n    <dependency><artifactId>guava</artifactId></dependency>\n  </dependencies>")
                .replace("  ", "\t")
                .replace("\n", "\r\n");

        assertThat(merged(edits.apply(BEFORE))).isEqualTo(edits.apply(NOW));
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-8"})
    void the_encoding_stays(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        UnaryOperator<String> edits = pom -> pom.replace("UTF-8", encoding).replace(">17<", ">ü<");

        assertThat(PomMerge.merge(BEFORE, NOW, edits.apply(BEFORE).getBytes(charset), notes::add))
                .isEqualTo(edits.apply(NOW).getBytes(charset));
    }

    @Test
    void where_both_changed_a_value_the_learners_stays_and_ours_is_told() throws IOException {
        String merged = merged(BEFORE.replace("-a<", "-mine<").replace("<version>1", "<version>2"));

        assertThat(merged).contains("-mine<", ">old<", "<version>2", ">new<");
        assertThat(String.join("\n", notes)).contains("Ours is now: -a -b", "<dependency old> stays");
    }

    @Test
    void what_we_drop_leaves_what_the_learner_put_beside_it() throws IOException {
        assertThat(merged(BEFORE.replace("</OURS>", "</OURS><MINE>2</MINE>")))
                .contains("<MINE>2</MINE>")
                .doesNotContain("OURS");
    }

    @Test
    void a_broken_pom_is_refused_with_its_line() {
        assertThatThrownBy(() -> merged(BEFORE.replace("</release>", "")))
                .hasMessageContainingAll("pom.xml", "line 6", "not upgraded");
    }

    private String merged(String learners) throws IOException {
        return new String(PomMerge.merge(BEFORE, NOW, learners.getBytes(UTF_8), notes::add), UTF_8);
    }
}
