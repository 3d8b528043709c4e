package loginkata.net;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DifferenceTest {
    @Test
    void shows_the_commands_up_to_the_change_and_only_the_lines_that_differ() {
        String approved = "> one\n  same\n> two\n  old\n> three\n";

        var difference = Difference.between("a/b", approved, approved.replace("old", "new"));

        assertThat(difference.orElseThrow().lines()).containsExactly("  > one", "  > two", "-   old", "+   new");
    }

    @Test
    void blank_lines_at_the_end_are_no_difference() {
        assertThat(Difference.between("a/b", "> one", "> one\n\n")).isEmpty();
    }
}
