package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.Test;

class TechniqueTest {
    private static final Shape BEFORE = shape("class God { int n; void old() { if (n > 0) n--; } }", "");
    private static final String SPROUTED =
            "class God { int n; void old() { if (n > 0) n--; n = wish(n); } static int wish(int n) { return n > 1 ? 1 : n; } }";
    private static final String TEST = "class T { @Test void t() { God.wish(1); new Wish(); } }";

    @Test
    void a_sprouted_method_needs_a_test_that_calls_it() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED, TEST)).isEmpty();
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED, "class T { @Test void wishful() {} }"))
                .singleElement()
                .asString()
                .contains("a test calls it");
    }

    @Test
    void a_decision_in_the_old_method_makes_it_worse() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED.replace("n > 0", "n > 0 && n < 9"), TEST))
                .singleElement()
                .asString()
                .endsWith("God.old has more: 1 before, now 2");
    }

    @Test
    void so_does_a_field_that_can_change() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED.replace("int n;", "int n, scratch;"), TEST))
                .singleElement()
                .asString()
                .endsWith("God.scratch is new");
    }

    @Test
    void a_sprouted_class_may_have_state_and_leaves_no_method_behind() {
        String wish = " class Wish { int count; void add() { if (count < 9) count++; } }";
        String god = "class God { int n; final Wish w = new Wish(); void old() { if (n > 0) n--; w.add(); } }";

        assertThat(open(Technique.SPROUT_CLASS, god + wish, TEST)).isEmpty();
        assertThat(open(Technique.SPROUT_CLASS, SPROUTED + wish, TEST)).hasSize(1);
    }

    @Test
    void a_wrapped_body_may_change_only_its_layout_and_comments() {
        String wrapped = "class God { int n; void old() { inner(); } void inner() { /* why */ if (n > 0)\n n--; } }";

        assertThat(open(Technique.WRAP_METHOD, wrapped, "")).isEmpty();
        assertThat(open(Technique.WRAP_METHOD, wrapped.replace("n--", "n -= 2"), ""))
                .hasSize(1);
        assertThat(open(Technique.WRAP_METHOD, wrapped.replace("{ inner(); }", "{}"), ""))
                .hasSize(1);
        assertThat(open(Technique.WRAP_METHOD, SPROUTED, TEST)).hasSize(1);
    }

    private static List<String> open(Technique technique, String code, String test) {
        return technique.goals(BEFORE, shape(code, test)).stream()
                .filter(goal -> !goal.met())
                .map(Goal::text)
                .toList();
    }

    private static Shape shape(String code, String test) {
        return Shape.of(SourceTree.ofSrc(Map.of("main/java/God.java", code, "test/java/T.java", test)));
    }
}
