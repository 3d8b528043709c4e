package loginkata.coach.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TwinsTest {
    @Test
    void a_block_is_moved_however_it_is_indented() {
        assertThat(fates(
                        "if (isExpired(envelope)) {\nreturn null;\n}",
                        "  if (isExpired(envelope)) {\n\treturn null;\n}"))
                .containsExactly("moved", "moved", "moved");
    }

    @Test
    void a_short_line_that_matches_by_chance_is_new() {
        assertThat(fates("lock();\nreturn null;", "notifyFriends();\nreturn null;"))
                .containsExactly("new", "new");
    }

    @Test
    void an_edited_line_takes_its_short_neighbours_along() {
        assertThat(fates("private int size(Cart cart) {\nreturn 0;\n}", "static int size(Cart cart) {\nreturn 0;\n}"))
                .containsExactly("edited", "moved", "moved");
    }

    @Test
    void one_changed_word_within_a_moved_block_is_not_hidden() {
        assertThat(
                        fates(
                                "int attempts = row.failedAttempts();\nif (attempts > limit) {\nlockTheAccountOf(theUser, now);",
                                "int attempts = row.failedAttempts();\nif (attempts >= limit) {\nlockTheAccountOf(theUser, now);"))
                .containsExactly("moved", "edited", "moved");
    }

    /** Of each line of a new file, when the patch deletes another. */
    private static List<String> fates(String deleted, String created) {
        var diff = new Diff("diff --git a/Old b/Old\ndeleted file mode 100644\n--- a/Old\n+++ /dev/null\n"
                + "@@ -1," + deleted.lines().count() + " +0,0 @@\n" + prefixed("-", deleted)
                + "diff --git a/New b/New\nnew file mode 100644\n--- /dev/null\n+++ b/New\n"
                + "@@ -0,0 +1," + created.lines().count() + " @@\n" + prefixed("+", created));
        List<FileChange> files = diff.changesTo(new SourceTree(new TreeMap<>(Map.of("Old", deleted + "\n"))));
        var twins = new Twins(files);
        return files.get(1).added().stream()
                .map(line -> twins.isMoved(line) ? "moved" : twins.twinOf(line).isPresent() ? "edited" : "new")
                .toList();
    }

    private static String prefixed(String sign, String text) {
        return text.lines().map(line -> sign + line + "\n").collect(Collectors.joining());
    }
}
