package loginkata.coach.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.series.Content;
import loginkata.coach.series.Diff;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Ref;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {
    private static final int ONE_PAGE = 50;

    static List<String> names() {
        return Exercise.all().stream().map(Exercise::name).toList();
    }

    @Test
    void every_folder_is_an_exercise_and_stands_in_the_index() throws IOException {
        assertThat(Content.read("docs/exercises").keySet())
                .filteredOn(path -> path.contains("/"))
                .map(path -> path.substring(0, path.indexOf('/')))
                .hasSameElementsAs(names());
        assertThat(Files.readString(Path.of("../../docs/exercises/README.md")))
                .contains(
                        names().stream().map(name -> "(" + name + "/README.md)").toList());
    }

    @ParameterizedTest
    @MethodSource("names")
    void it_has_a_brief_of_one_page_hints_and_a_solution(String name) {
        var pages = new Pages(name);

        assertThat(pages.brief())
                .startsWith("# " + name + ": " + pages.goal())
                .containsSubsequence("## First move", pages.firstMove(), "## When it is done", "## Retrospective");
        assertThat(pages.brief().lines()).hasSizeLessThanOrEqualTo(ONE_PAGE);
        assertThat(pages.hints()).hasSizeGreaterThanOrEqualTo(3);
        assertThat(pages.brief() + pages.read("solution.md"))
                .as("links would break in a workspace")
                .doesNotContain("](");
    }

    @Test
    void the_diffs_side_by_side_are_those_of_the_patches() {
        var pages = new Pages("sprout-method");
        List<String> patched =
                changedLines(mainPart(pages.read("solution.patch")) + mainPart(pages.read("on-refactored.patch")));

        assertThat(changedLines(pages.read("on-refactored.md"))).isNotEmpty().isEqualTo(patched);
    }

    @ParameterizedTest
    @CsvSource({"retire, solution.patch", "sprout-method, on-refactored.patch"})
    void a_patch_of_the_refactored_code_still_applies(String name, String patch) {
        SourceTree refactored = Ref.resolve("refactored");

        assertThat(new Diff(new Pages(name).read(patch)).applyTo(refactored, name + "/" + patch))
                .isNotEqualTo(refactored);
    }

    private static String mainPart(String patch) {
        return patch.substring(0, patch.indexOf("diff --git a/src/test"));
    }

    private static List<String> changedLines(String text) {
        return text.lines()
                .filter(line -> line.matches("[-+](?![-+]).*\\S.*"))
                .map(line -> line.charAt(0) + line.substring(1).strip())
                .toList();
    }
}
