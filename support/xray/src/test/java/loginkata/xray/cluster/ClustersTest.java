package loginkata.xray.cluster;

import static java.util.stream.Collectors.joining;
import static loginkata.xray.Sources.members;
import static loginkata.xray.Sources.model;
import static loginkata.xray.Sources.names;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import loginkata.xray.Harbour;
import loginkata.xray.model.ClassModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClustersTest {
    @Test
    void the_parts_of_a_merged_class_are_found_despite_its_logger_and_constructor() {
        assertPartsFound(model(Harbour.tidy()), 0.9);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void the_parts_are_found_in_any_order_of_the_members(long seed) {
        assertPartsFound(model(Harbour.shuffled(seed)), 0.8);
    }

    @Test
    void in_the_order_each_part_is_one_stretch() {
        List<String> order = names(Clusters.of(model(Harbour.shuffled(1))).order()).stream()
                .filter(name -> !name.equals("log"))
                .toList();

        for (String part : Harbour.PARTS) {
            List<String> names = Harbour.namesIn(part);
            int start = names.stream().mapToInt(order::indexOf).min().orElseThrow();
            assertThat(order.subList(start, start + names.size())).containsExactlyInAnyOrderElementsOf(names);
        }
    }

    @Test
    void callers_tell_apart_methods_that_nothing_else_does() {
        List<String> odd = List.of("ash", "cedar", "elm", "hazel", "maple", "pine");
        List<String> even = List.of("birch", "date", "fir", "larch", "oak", "rowan");
        String wood = IntStream.range(0, odd.size())
                .mapToObj(at -> "void %s() {}\nvoid %s() {}\n".formatted(odd.get(at), even.get(at)))
                .collect(joining("", "class Wood {", "}"));

        ClassModel model = model(wood, caller("Joiner", odd), caller("Turner", even));

        assertThat(Clusters.of(model).best()).map(set -> names(set)).containsAnyOf(odd, even);
    }

    @Test
    void a_class_of_a_thousand_members_gets_five_suggestions() {
        String source = IntStream.range(0, 250)
                .mapToObj(n -> "int f%1$d; int get%1$d() { return f%1$d; }\n".formatted(n)
                        + "void set%1$d(int v) { f%1$d = v; }\nvoid copy%1$d() { set%1$d(f%2$d); }\n"
                                .formatted(n, n / 2))
                .collect(joining("", "class Huge {", "}"));

        assertThat(Clusters.of(model(source)).best()).hasSize(5).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "int a;", "void f() {}", "int a, b, c, d, e, f, g;", "A() {} int a; void f() {}"})
    void a_class_with_nothing_to_split_gets_none(String body) {
        assertThat(Clusters.of(model("class A {" + body + "}")).best()).isEmpty();
    }

    private static String caller(String name, List<String> methods) {
        return methods.stream()
                .map(method -> "wood." + method + "();")
                .collect(joining("", "class " + name + " { void work(Wood wood) {", "}}"));
    }

    private static void assertPartsFound(ClassModel model, double leastF1) {
        Clusters clusters = Clusters.of(model);
        for (String part : Harbour.PARTS) {
            var known = new Extraction(
                    model, Set.copyOf(members(model, Harbour.namesIn(part).toArray(String[]::new))), true);
            assertThat(known.bestF1(clusters.best())).as(part).isGreaterThanOrEqualTo(leastF1);
        }
    }
}
