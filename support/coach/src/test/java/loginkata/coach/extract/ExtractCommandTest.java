package loginkata.coach.extract;

import static loginkata.coach.series.Run.kata;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.series.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractCommandTest {
    private static final String SHOP = """
            package shop;

            public class Shop {
                private int total;
                public int open;

                public int add(int cents) {
                    return total += cents;
                }
            }
            """;

    @TempDir
    Path folder;

    private Path shop;

    @BeforeEach
    void writeShop() throws IOException {
        shop = Files.writeString(
                Files.createDirectories(folder.resolve("src/shop")).resolve("Shop.java"), SHOP);
    }

    @Test
    void it_shows_a_diff_and_writes_nothing_without_apply() {
        Run run = kata("extract", shop, "--members", "total,add,open", "--into", "Till");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("-        return total += cents;\n+        return till.add(cents);\n")
                .contains("Till takes 2 of 3 members from Shop.", "- [ ] open: Hide it behind methods", "Add --apply");
        assertThat(shop).hasContent(SHOP);
        assertThat(shop.resolveSibling("Till.java")).doesNotExist();
    }

    @Test
    void json_is_one_line_with_what_was_written() {
        Run run = kata("extract", shop, "--members", "total,add(int)", "--apply", "--json");

        assertThat(run.out())
                .hasLineCount(1)
                .startsWith("{\"applied\":true,\"files\":[")
                .contains(
                        "\"cuts\":[{\"name\":\"ShopTotal\",\"moved\":[\"total\",\"add(int)\"],\"backReference\":false,\"left\":[]");
        assertThat(shop.resolveSibling("ShopTotal.java")).content().contains("return total += cents;");
    }

    @Test
    void it_exits_with_1_when_nothing_can_move() {
        Run run = kata("extract", shop, "--members", "open", "--apply", "--json");

        assertThat(run.exitCode()).isOne();
        assertThat(run.out())
                .contains("\"applied\":false,\"files\":[]", "\"left\":[{\"member\":\"open\",\"reason\":\"Hide it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            import org.absent.Library; class Other {} | --source-path and the libraries with --classpath
            import lombok.Data; @Data class Other {}  | uses Lombok
            class Other { int one = "1"; }            | Other.java:1: incompatible types
            """)
    void code_that_does_not_compile_is_refused(String other, String message) throws IOException {
        Files.writeString(shop.resolveSibling("Other.java"), "package shop; " + other);

        Run run = kata("extract", shop, "--members", "add", "--apply");

        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).contains(message);
        assertThat(shop).hasContent(SHOP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --apply                                    | Say what to move
            --plan --members add                       | Say what to move
            --plan --into Till                         | takes neither --into nor --interface
            --members addd                             | no field, method or class addd. It has add(int).
            --members ,                                | names nothing
            --members add --into class                 | cannot name a Java class
            --members add --into ../Till               | cannot name a Java class
            --members add --into shop                  | is taken
            --members add --into Till --interface Till | different names
            --members add --class Store                | Give --class one of: Shop.
            --members add --source-path absent         | There is no folder absent
            """)
    void wrong_usage_names_the_fix(String options, String message) {
        Run run = kata(Stream.concat(Stream.of("extract", shop), Stream.of(options.split(" ")))
                .toArray());

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    record Named(String name, List<Named> members, List<String> moved) {}

    record Advice(String name, List<Named> suggestions, List<String> plan) {}

    record Answer(List<Advice> classes, List<Named> cuts) {}

    @Test
    void suggestions_and_the_plan_are_those_of_the_xray() throws IOException {
        // A copy, because other tests of this build reach into LoginManager by reflection, and that holds members back.
        Path sources = Files.createDirectories(folder.resolve("legacy/loginkata/shop"));
        try (Stream<Path> files = Files.list(Path.of("../../legacy/src/main/java/loginkata/shop"))) {
            for (Path each : files.filter(Files::isRegularFile).toList()) {
                Files.copy(each, sources.resolve(each.getFileName()));
            }
        }
        Path file = sources.resolve("LoginManager.java");
        String libraries = System.getProperty("java.class.path");
        Advice advice = answer("xray", sources, "--json").classes().get(0);

        Named cut = answer("extract", file, "--suggestion", 2, "--classpath", libraries, "--json")
                .cuts()
                .get(0);
        List<Named> plan = answer("extract", file, "--plan", "--classpath", libraries, "--json")
                .cuts();

        assertThat(cut.name()).isEqualTo(advice.suggestions().get(1).name());
        assertThat(cut.moved())
                .map(member -> member.replaceFirst("\\(.*", ""))
                .containsExactlyElementsOf(advice.suggestions().get(1).members().stream()
                        .map(Named::name)
                        .toList());
        assertThat(plan).map(Named::name).hasSizeGreaterThan(1).isEqualTo(advice.plan());
        assertThat(plan).allMatch(each -> !each.moved().isEmpty());
    }

    private static Answer answer(Object... arguments) {
        Run run = kata(arguments);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new Gson().fromJson(run.out(), Answer.class);
    }
}
