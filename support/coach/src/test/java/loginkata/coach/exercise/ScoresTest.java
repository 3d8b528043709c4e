package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ScoresTest {
    @Test
    void a_long_difference_is_quoted_with_both_of_its_sides() {
        assertThat(Scores.quoted("It differs:\n- a\n- b\n- c\n+ A\n+ B\n+ C"))
                .containsExactly("It differs:", "- a", "- b", "+ A", "...");
    }

    @Test
    void a_short_one_is_quoted_whole() {
        assertThat(Scores.quoted("It differs:\n\n- a\n+ A")).containsExactly("It differs:", "- a", "+ A");
    }
}
