package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.Test;

class TechniqueTest {
    private static final String GOD = "class God { int n; void updateOnlineUserService() { if (n > 0) n--; } }";
    private static final Shape BEFORE = shape(GOD);
    private static final String SPROUTED =
            "class God { int n; void updateOnlineUserService() { if (n > 0) n--; n = wish(n); } static int wish(int n) { return n > 1 ? 1 : n; } }";

    @Test
    void a_sprout_needs_a_new_method() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED)).isEmpty();
        assertThat(open(Technique.SPROUT_METHOD, GOD.replace("n--", "n -= 2")))
                .containsExactly("The new logic is a method of its own");
    }

    @Test
    void the_new_methods_that_decide_something_are_those_to_be_tested() {
        Shape after = shape(SPROUTED.replace("int n;", "int n; void passOn() { wish(n); } God() { if (n > 0) {} }"));

        assertThat(Technique.newLogic(BEFORE, after)).map(Shape.Method::name).containsExactly("wish");
    }

    @Test
    void a_decision_in_the_old_method_makes_it_worse() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED.replace("n > 0", "n > 0 && n < 9")))
                .singleElement()
                .asString()
                .endsWith("God.updateOnlineUserService has more: 1 before, now 2");
    }

    @Test
    void so_does_a_field_that_can_change() {
        assertThat(open(Technique.SPROUT_METHOD, SPROUTED.replace("int n;", "int n, scratch;")))
                .singleElement()
                .asString()
                .endsWith("God.scratch is new");
    }

    @Test
    void a_sprouted_class_may_have_state_and_leaves_no_method_behind() {
        String wish = " class Wish { int count; void add() { if (count < 9) count++; } }";
        String god =
                "class God { int n; final Wish w = new Wish(); void updateOnlineUserService() { if (n > 0) n--; w.add(); } }";

        assertThat(open(Technique.SPROUT_CLASS, god + wish)).isEmpty();
        assertThat(open(Technique.SPROUT_CLASS, SPROUTED + wish)).hasSize(1);
    }

    @Test
    void a_wrapped_body_may_change_only_its_layout_and_comments() {
        String wrapped =
                "class God { int n; void updateOnlineUserService() { inner(); } void inner() { /* why */ if (n > 0)\n n--; } }";

        assertThat(open(Technique.WRAP_METHOD, wrapped)).isEmpty();
        assertThat(open(Technique.WRAP_METHOD, wrapped.replace("n--", "n -= 2")))
                .hasSize(1);
        assertThat(open(Technique.WRAP_METHOD, wrapped.replace("{ inner(); }", "{}")))
                .hasSize(1);
        assertThat(open(Technique.WRAP_METHOD, SPROUTED)).hasSize(1);
    }

    @Test
    void wrapping_some_other_method_does_not_count() {
        String other = "class God { void other() { run(); } }";
        String wrapped = "class God { void other() { inner(); } void inner() { run(); } }";

        assertThat(Technique.WRAP_METHOD.goals(shape(other), shape(wrapped)))
                .map(Goal::met)
                .containsExactly(true, false);
    }

    private static List<String> open(Technique technique, String code) {
        return technique.goals(BEFORE, shape(code)).stream()
                .filter(goal -> !goal.met())
                .map(Goal::text)
                .toList();
    }

    private static Shape shape(String code) {
        return Shape.of(SourceTree.ofSrc(Map.of("main/java/God.java", code)));
    }
}
