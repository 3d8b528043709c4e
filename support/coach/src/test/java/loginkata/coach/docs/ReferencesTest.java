package loginkata.coach.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReferencesTest {
    private static final Pattern COMMENT = Pattern.compile("(?m)(?:^\\s*/?\\*|\\s// ).*");
    private static final References OURS = new References(
            Series.bundled().last(),
            Checkout.scenarios(),
            Exercise.all().stream().map(Exercise::name).toList());

    static List<Path> pages() {
        return Checkout.filesEndingIn(".md");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void all_that_a_page_refers_to_exists(Path file) {
        assertThat(OURS.brokenIn(Page.read(file))).as("broken in %s", file).isEmpty();
    }

    @Test
    void the_scenarios_that_comments_name_exist() throws IOException {
        var everything = new StringBuilder();
        for (Path file : Checkout.filesEndingIn(".java")) {
            String comments = COMMENT.matcher(Files.readString(file))
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.joining("\n"));
            assertThat(OURS.unknownScenarios(comments)).as("broken in %s", file).isEmpty();
            everything.append(comments);
        }
        assertThat(everything).contains("quirks/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [a](other.md#the-kata-command-again) [b](#top) [c](steps) [d](https://example.org/absent) |
            `[a](absent.md)` and [step 2](steps/0002-move.patch)   |
            Steps 1, 2 and 9; quirks/odd.scenario; ada/phone       |
            [a](absent.md)                                         | link absent.md
            ![a](absent.png)                                       | link absent.png
            <img src="absent.png">                                 | link absent.png
            See <a href="absent.md">this</a>                       | link absent.md
            [a](other.md#top)                                      | link other.md#top
            [a](#bottom)                                           | link #bottom
            [a][undefined]                                         | no link: [a][undefined]
            [step 3](steps/0002-move.patch)                        | link steps/0002-move.patch
            Step 10                                                | step 10
            (steps 4, 6-10)                                        | step 10
            steps 8 to 10                                          | step 10
            `kata goto 10`                                         | step 10
            `quirks/even`                                          | scenario quirks/even
            `quirk/odd`                                            | scenario quirk/odd
            `scenarios/quirks/even.approved.txt`                   | scenario quirks/even
            `kata start --exercise write`                          | exercise write
            """)
    void a_broken_reference_is_found_and_a_sound_one_is_not(String text, String fault, @TempDir Path folder)
            throws IOException {
        Files.writeString(folder.resolve("other.md"), "## The `kata` command, again");
        Files.createFile(Files.createDirectory(folder.resolve("steps")).resolve("0002-move.patch"));
        Page page = Page.read(Files.writeString(folder.resolve("page.md"), "# Top\n\n" + text));

        assertThat(new References(9, List.of("quirks/odd"), List.of("read")).brokenIn(page))
                .isEqualTo(fault == null ? List.of() : List.of(fault));
    }
}
