package loginkata.coach.xray;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XrayCommandTest {
    private static final Path LEGACY = Path.of("../../legacy/src/main");

    record Json(List<Entry> classes) {}

    record Entry(String file, String name, int wmc, int atfd, boolean godClass, List<Suggestion> suggestions) {}

    record Suggestion(String name, List<Member> members) {}

    record Member(String kind, String name, int line) {}

    @TempDir
    private Path folder;

    private Path tree;
    private Path small;

    @BeforeEach
    void writeSmallClass() throws IOException {
        tree = Files.createDirectory(folder.resolve("src"));
        small = Files.writeString(
                tree.resolve("Small.java"), "class Small extends Base { int f(Base b) { return b.size; } }");
    }

    @Test
    void the_legacy_code_has_one_god_class_and_its_responsibilities_are_suggested() {
        List<Entry> classes = json(LEGACY);

        assertThat(classes).map(Entry::name).containsExactly("LoginManager");
        List<List<String>> suggestions = classes.get(0).suggestions().stream()
                .map(suggestion ->
                        suggestion.members().stream().map(Member::name).toList())
                .toList();
        List<String> entryPoints =
                List.of("decryptHashedString", "validateUser", "updateOnlineUserService", "sendOneTimeOffer");
        for (String entryPoint : entryPoints) {
            assertThat(suggestions)
                    .as(entryPoint)
                    .anySatisfy(names ->
                            assertThat(names).filteredOn(entryPoints::contains).containsExactly(entryPoint));
        }
    }

    @Test
    void the_plan_is_a_graph_that_kata_mikado_draws_and_is_never_overwritten() {
        Path plan = folder.resolve("plan.md");

        assertThat(kata("xray", LEGACY, "--out", plan).out())
                .contains("LoginManager is a god class", "Candidate interfaces", "for MarketingDesk", "Wrote " + plan);
        Run drawn = kata("mikado", plan, "--out", folder.resolve("plan.svg"));
        assertThat(drawn.exitCode()).as(drawn.err()).isZero();
        assertThat(folder.resolve("plan.svg")).content().contains("LoginManager");
        assertThat(kata("xray", LEGACY, "--out", plan).err()).contains("may hold your notes");
    }

    @Test
    void a_class_that_is_not_flagged_is_analysed_when_asked_for() {
        assertThat(json(tree)).isEmpty();
        assertThat(json(tree, "--all")).map(Entry::godClass).containsExactly(false);
        assertThat(json(small)).map(Entry::name).containsExactly("Small");
        assertThat(json(tree, small)).map(Entry::name).containsExactly("Small");
    }

    @Test
    void thresholds_are_options() {
        assertThat(json(LEGACY, "--wmc", 1000)).isEmpty();
        assertThat(json(LEGACY, "--atfd", 1000)).isEmpty();
        assertThat(json(LEGACY, "--tcc", 0.01)).isEmpty();
    }

    @Test
    void a_classpath_tells_inherited_data_from_foreign_data() throws IOException {
        Path base = Files.writeString(folder.resolve("Base.java"), "public class Base { public int size; }");
        ToolProvider.getSystemJavaCompiler().run(null, null, null, "--release", "17", "-proc:none", base.toString());

        assertThat(json(small, "--classpath", folder).get(0).atfd())
                .isNotEqualTo(json(small).get(0).atfd());
    }

    @Test
    void with_json_all_else_goes_to_the_error_stream() throws IOException {
        Files.writeString(tree.resolve("Broken.java"), "class {");

        Run run = kata("xray", tree, "--all", "--json", "--out", folder.resolve("report.html"));

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).hasLineCount(1).contains("\"name\":\"Small\"");
        assertThat(run.err()).contains("Skipped " + tree.resolve("Broken.java"), "Wrote");
        assertThat(folder.resolve("report.html")).content().contains("<h2>Small</h2>");
    }

    @Test
    void it_fails_when_no_file_could_be_read() throws IOException {
        assertThat(kata("xray", Files.writeString(small, "class {")).exitCode()).isEqualTo(1);
    }

    @Test
    void it_never_writes_into_the_tree_that_it_reads() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), tree);
        Path dangling = Files.createSymbolicLink(folder.resolve("page.html"), tree.resolve("page.html"));

        for (Path out : List.of(
                tree.resolve("new/a.html"), link.resolve("a.md"), folder.resolve("x/../src/a.html"), dangling)) {
            assertThat(kata("xray", tree, "--out", out).exitCode())
                    .as(out.toString())
                    .isEqualTo(2);
        }
        assertThat(tree.toFile().list()).containsExactly("Small.java");
    }

    @ParameterizedTest
    @CsvSource({
        "absent, There is no absent",
        "pom.xml, is not Java source",
        "--tcc=33, from 0 to 1",
        "--tcc=NaN, from 0 to 1",
        "--wmc=-1, from 0 up",
        "--classpath=absent.jar, neither a folder nor a jar",
        "--classpath=pom.xml, neither a folder nor a jar",
        "--out=report.pdf, End its name in .html or .md"
    })
    void a_mistake_is_named_with_its_fix(String argument, String message) {
        Run run = kata("xray", tree, argument);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    private static List<Entry> json(Object... arguments) {
        List<Object> words = new ArrayList<>(List.of("xray", "--json"));
        words.addAll(List.of(arguments));
        Run run = kata(words.toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new Gson().fromJson(run.out(), Json.class).classes();
    }
}
