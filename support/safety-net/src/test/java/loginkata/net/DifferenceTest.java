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
    void a_huge_transcript_shows_each_change_under_its_command() {
        String approved = "> wait\n".repeat(700) + "> one\n  old\n" + "  same\n".repeat(900) + "> two\n  old\n";

        assertThat(new Difference("a/b", approved, approved.replace("old", "new")).lines())
                .hasSize(706)
                .endsWith("  > one", "-   old", "+   new", "  > two", "-   old", "+   new");
        assertThat(new Difference("a/b", "> one\n", "> one\n" + "  more\n".repeat(1200)).lines())
                .hasSize(1201);
    }

    @Test
    void blank_lines_at_the_end_are_no_difference() {
        assertThat(Difference.between("a/b", "> one", "> one\n\n")).isEmpty();
    }
}
