package loginkata.xray.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static loginkata.xray.Sources.names;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import loginkata.xray.Sources;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XrayTest {
    @AutoClose
    private static final Xray XRAY = new Xray();

    @TempDir
    private Path tree;

    @Test
    void verdicts_and_figures_are_those_of_the_pmd_rule_on_both_sides_of_each_threshold() throws IOException {
        write("Flagged", measured("Flagged", 47, 6, 27));
        write("Simple", measured("Simple", 46, 6, 0));
        write("Discreet", measured("Discreet", 47, 5, 0));
        write("Cohesive", measured("Cohesive", 47, 6, 28));
        write("Generated", "@SuppressWarnings(\"all\") class Generated { " + measured("Inner", 60, 9, 0) + "}");
        write("Excused", "@SuppressWarnings({\"serial\", \"PMD.GodClass\"}) " + measured("Excused", 60, 9, 0));
        write("Outer", "@SuppressWarnings(\"serial\") class Outer { static " + measured("Inner", 60, 9, 0) + "}");

        List<ClassModel> found = XRAY.scan(SourceTree.under(List.of(tree)), file -> false, done -> {})
                .classes();

        assertThat(found).map(model -> model.metrics().name()).containsExactly("Flagged", "Outer.Inner");
        assertThat(GodClassRule.violationsIn(tree))
                .map(violation -> violation.getDescription().replace(',', '.'))
                .containsExactlyElementsOf(
                        found.stream().map(model -> asPmdSays(model.metrics())).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "void f() { int _ = 1; Runnable r = () -> g(_); }",
                "void f() { int yield = 0, record = 1, var = 2; yield(); }",
                "String f(Object o) { return switch (o) { case P(int x, _) when x > 0 -> \"\"\"\n a\"\"\"; default -> \"\"; }; }",
                "sealed interface S permits R {} record R(int x) implements S { R {} } void f() {}",
                "A(int x) { if (x < 0) throw new Error(); super(); } void f() {}",
                "@lombok.Getter @lombok.Builder.Default int x; void f() { log.info(\"\"); lombok.val y = getX(); }",
                "<T> void f(com.absent.Table.Builder<T> rows) { rows.add(com.absent.Row.of(1)).build(); }"
            })
    void syntax_from_java_8_to_25_lombok_and_unknown_types_are_read(String body) {
        assertThat(names(Sources.model("import com.absent.*; class A {" + body + "}")
                        .members()))
                .contains("f");
    }

    @Test
    void a_compact_source_file_is_a_class_named_for_the_file() throws IOException {
        write("Hello", "import module java.base; int count; void main() { IO.println(count); }");
        write("module-info", "module a { requires b; }");

        assertThat(scan().skipped()).isEmpty();
        assertThat(names(scan().find("Hello").orElseThrow().members())).containsExactly("count", "main");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void a_file_reads_the_same_however_it_was_saved(Charset charset, boolean mark) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "class A {\r\n\t// \u20ac\r\n\tint gr\u00f6\u00dfe;\r\n}";
        Files.write(tree.resolve("A.java"), text.getBytes(charset));

        assertThat(scan().find("A").orElseThrow().members())
                .map(member -> member.name() + ":" + member.line())
                .containsExactly("gr\u00f6\u00dfe:3");
    }

    @Test
    void bad_files_are_named_with_a_reason_and_the_rest_is_reported() throws IOException {
        write("Broken", "class Broken {\n void f( {\n}");
        write("Deep", "class Deep { int x = " + "(".repeat(500_000) + "1" + ")".repeat(500_000) + "; }");
        write("Good", "class Good {}");
        write("Large", " ".repeat(5 << 20));
        Files.createSymbolicLink(tree.resolve("Lost.java"), tree.resolve("nowhere"));

        Scan scan = scan();

        assertThat(scan.classes()).map(model -> model.metrics().name()).containsExactly("Good");
        assertThat(scan.skipped())
                .map(skipped -> Path.of(skipped.file()).getFileName() + ": " + skipped.reason())
                .satisfiesExactly(
                        broken -> assertThat(broken).startsWith("Broken.java: it does not parse as Java: at line 2"),
                        deep -> assertThat(deep).isEqualTo("Deep.java: its code is nested too deeply"),
                        large -> assertThat(large).isEqualTo("Large.java: it is larger than the limit of 4 MB"),
                        lost -> assertThat(lost).startsWith("Lost.java: it does not exist"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %s                         | class T# {}    | 3000  | named types
            %s class A {}              | import p#.*;   | 200   | imports with a *
            class A { %s }             | int f#;        | 65535 | fields and methods in one class
            enum A { %s }              | C#,            | 5000  | constants in one enum
            class A { %s }             | void m(T# t){} | 500   | methods of one name in one class
            class A { void m() {%s} }  | int v#;        | 5000  | variables in one method
            class A { F f = %s 1; }    | a# ->          | 19    | levels of classes and lambdas inside each other
            """)
    void a_file_is_read_up_to_each_limit_and_named_beyond_it(String frame, String part, int most, String limit) {
        List<SourceFile> files = IntStream.of(most, most + 1)
                .mapToObj(count -> SourceFile.of(
                        count + ".java",
                        frame.formatted(IntStream.range(0, count)
                                .mapToObj(n -> part.replace("#", String.valueOf(n)))
                                .collect(joining(" ")))))
                .toList();

        assertThat(XRAY.scan(files, file -> false, done -> {}).skipped())
                .singleElement()
                .satisfies(skipped -> {
                    assertThat(skipped.file()).isEqualTo(most + 1 + ".java");
                    assertThat(skipped.reason())
                            .startsWith("it has more than the limit of")
                            .endsWith(limit);
                });
    }

    @Test
    void each_file_is_read_once_despite_links_and_repeats_and_hidden_folders_are_not_read() throws IOException {
        write("A", "class A {}");
        Files.createSymbolicLink(tree.resolve("loop"), tree);
        Files.writeString(Files.createDirectory(tree.resolve(".git")).resolve("B.java"), "class B {}");
        Path named = tree.resolve("loop/A.java");

        assertThat(SourceTree.under(List.of(tree, named, tree)))
                .map(SourceFile::name)
                .containsExactly(named.toString());
    }

    @Test
    void build_output_is_left_out_unless_it_is_named_but_a_package_or_module_of_that_name_is_read() throws IOException {
        List<String> output = List.of("target/a/A.java", "app/build/generated/B.java", "x/generated-sources/C.java");
        List<String> sources = List.of("app/src/main/java/build/D.java", "build/src/main/E.java", "src/target/F.java");
        for (List<String> files : List.of(List.of("pom.xml"), output, sources)) {
            for (String file : files) {
                Files.createDirectories(tree.resolve(file).getParent());
                Files.createFile(tree.resolve(file));
            }
        }

        assertThat(SourceTree.under(List.of(tree)))
                .map(file -> Path.of(file.name()))
                .isEqualTo(sources.stream().map(tree::resolve).toList());
        assertThat(SourceTree.under(List.of(tree.resolve("target")))).hasSize(1);
    }

    @Test
    void the_files_beside_a_named_file_count_as_existing_types() throws IOException {
        write("A", "class A {}");
        write("Neighbour", "class Neighbour {}");

        Scan scan = XRAY.scan(List.of(SourceFile.of(tree.resolve("A.java"))));

        assertThat(scan.find("A").orElseThrow().typeNames()).containsExactly("A", "Neighbour");
    }

    /** Each method has complexity 1; the first {@code nosy} read foreign data, the first {@code tied} one field. */
    private static String measured(String name, int methods, int nosy, int tied) {
        return IntStream.range(0, methods)
                .mapToObj(n -> "public void m%d(java.awt.Point p) { %s %s }\n"
                        .formatted(n, n < nosy ? "p.getX();" : "", n < tied ? "own++;" : ""))
                .collect(joining("", "class " + name + " { int own;\n", "}"));
    }

    private static String asPmdSays(ClassMetrics metrics) {
        return String.format(
                Locale.ROOT,
                "Possible God Class (WMC=%d. ATFD=%d. TCC=%.3f%%)",
                metrics.wmc(),
                metrics.atfd(),
                100 * metrics.tcc());
    }

    private Scan scan() throws IOException {
        return XRAY.scan(SourceTree.under(List.of(tree)));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(tree.resolve(name + ".java"), text, UTF_8);
    }
}
