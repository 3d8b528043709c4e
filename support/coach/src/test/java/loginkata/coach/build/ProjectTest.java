package loginkata.coach.build;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import loginkata.coach.series.Content;
import loginkata.coach.workspace.Skeleton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectTest {
    private static final String POM = Skeleton.project().get("pom.xml");

    @TempDir
    Path root;

    static Stream<String> pomsThatSayNothingNew() {
        return Stream.of(
                POM,
                "\uFEFF" + POM.replace("\n", "\r\n").replace("  ", "\t"),
                POM.replace("<dependencies>", "<!-- Zoë was here --><dependencies>"),
                POM.replace(">17<", ">\n  17\n<"),
                Content.read("skeleton/editions/1").get("pom.xml"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("pomsThatSayNothingNew")
    void maven_is_not_asked_about_a_pom_that_says_nothing_new(String pom) throws IOException {
        assertIsStandard(project(pom, UTF_8));
    }

    @Test
    void a_pom_may_be_in_the_encoding_that_it_declares() throws IOException {
        assertIsStandard(project(POM.replace("encoding=\"UTF-8\"", "encoding=\"UTF-16\""), UTF_16));
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "11", "999", "99999999999"})
    void a_release_that_cannot_work_names_the_setting(String release) throws IOException {
        assertThat(project(POM.replace(">17<", ">" + release + "<"), UTF_8).errors())
                .singleElement()
                .asString()
                .contains("pom.xml: It asks for Java " + release, "maven.compiler.release");
    }

    @Test
    void a_pom_that_is_missing_empty_or_endlessly_nested_is_an_error() throws IOException {
        assertThat(Project.at(root).errors()).singleElement().asString().startsWith("pom.xml: It is missing");
        assertThat(project("", UTF_8).errors()).singleElement().asString().startsWith("pom.xml");
        assertThat(project("<a>".repeat(50_000) + "</a>".repeat(50_000), UTF_8).errors())
                .singleElement()
                .asString()
                .startsWith("pom.xml:1: ");
    }

    private void assertIsStandard(Project project) {
        assertThat(project).usingRecursiveComparison().ignoringFields("folder").isEqualTo(Project.STANDARD);
    }

    private Project project(String pom, Charset encoding) throws IOException {
        Files.writeString(root.resolve("pom.xml"), pom, encoding);
        return Project.at(root);
    }
}
