package loginkata.coach.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the edit, a head start gives what an ordinary compilation gives. */
class HeadStartTest {
    private static final Javac JAVAC = new Javac();
    private static final Map<String, String> BEFORE = Map.of(
            "p/A", "package p; class A { Record r; loginkata.platform.Reply reply; int n = B.N; }",
            "p/B", "package p; class B { static final int N = 1; }");
    private static final Build EARLIER = JAVAC.compile(tree(BEFORE));

    @Test
    void a_changed_constant_reaches_the_class_that_uses_it() {
        SourceTree edited = edited(Map.of("p/B", "package p; class B { static final int N = 2; }"));
        JAVAC.getReady(EARLIER);

        Map<String, String> classes =
                hex(JAVAC.withHeadStart(edited, Project.STANDARD).orElseThrow());

        assertThat(classes).isEqualTo(hex(JAVAC.compile(edited).classes()));
        assertThat(classes.get("p.A")).isNotEqualTo(hex(EARLIER.classes()).get("p.A"));
    }

    @ParameterizedTest
    @MethodSource("oddEdits")
    void an_odd_edit_gives_the_same_classes_or_errors(Map<String, String> edit) {
        Build ordinary = JAVAC.compile(edited(edit));
        JAVAC.getReady(EARLIER);

        Build quick = JAVAC.compile(edited(edit));

        assertThat(quick.errors()).isEqualTo(ordinary.errors());
        assertThat(hex(quick.classes())).isEqualTo(hex(ordinary.classes()));
    }

    static Stream<Map<String, String>> oddEdits() {
        return Stream.of(
                Map.of("p/B", ""),
                Map.of("p/B", "package p; class B {"),
                Map.of("p/B", "package p; class B extends B { static final int N = 1; }"),
                Map.of("p/B", "package p; import no.Such; class B { static final int N = 1; }"),
                Map.of("p/Unused", "package p; class Unused { int f() {} }"),
                Map.of("p/Z", "package p; class Z {} class Z$1 { int[] tooLarge = {" + "1,".repeat(20_000) + "}; }"),
                Map.of("p/Z", "package p; class Z { class Inner { int[] tooLarge = {" + "1,".repeat(20_000) + "}; } }"),
                Map.of("p/Z", "package p; class Z {} class Record {}"),
                Map.of("p/Z", "package p; class Z {} class B {}"),
                Map.of("p/Z", "package p; public class Y {}"),
                Map.of("p/Z", "package elsewhere; class Z {}"),
                Map.of("my café/Z", "class Z {}"),
                Map.of("Nothing", "class Nothing {}"),
                Map.of("p/package-info", "package p;"),
                Map.of("p/package-info", "@Deprecated package p;"),
                Map.of("p/package-info", "@Missing package p;"),
                Map.of("module-info", "module m {}"),
                Map.of("java/lang/Z", "package java.lang; class Z {}"),
                Map.of("loginkata/platform/Reply", "package loginkata.platform; class Reply {}"));
    }

    @Test
    void a_head_start_is_not_used_for_other_settings() {
        JAVAC.getReady(EARLIER);
        var other = new Project("", 17, "ISO-8859-1", List.of(), List.of(), true, List.of());

        assertThat(JAVAC.withHeadStart(tree(BEFORE), other)).isEmpty();
    }

    static Map<String, String> hex(Map<String, byte[]> classes) {
        var text = new TreeMap<String, String>();
        classes.forEach((name, bytes) -> text.put(name, HexFormat.of().formatHex(bytes)));
        return text;
    }

    private static SourceTree edited(Map<String, String> edit) {
        var files = new TreeMap<>(BEFORE);
        files.putAll(edit);
        return tree(files);
    }

    private static SourceTree tree(Map<String, String> sources) {
        var files = new TreeMap<String, String>();
        sources.forEach((name, text) -> files.put(SourceTree.MAIN_JAVA + name + ".java", text));
        return new SourceTree(files);
    }
}
