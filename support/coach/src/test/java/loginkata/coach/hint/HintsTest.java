package loginkata.coach.hint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import loginkata.coach.Terminal;
import loginkata.coach.build.Javac;
import loginkata.coach.check.Advice;
import loginkata.coach.check.Learner;
import loginkata.coach.check.Structure;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HintsTest {
    private static final Javac JAVAC = new Javac();
    private static final Terminal PIPE = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, false);

    private Learner learner;

    @BeforeEach
    void makeWorkspace(@TempDir Path folder) {
        learner = new Learner(folder);
    }

    @Test
    void each_hint_goes_deeper_and_the_last_only_says_how_to_ask_for_our_step() throws IOException {
        assertThat(Run.kata("hint", "-C", learner.workspace().root()).out())
                .startsWith("Hint 1 of 4")
                .contains("?");
        assertThat(hint()).startsWith("Hint 2 of 4").contains("Extract Class");
        assertThat(hint()).startsWith("Hint 3 of 4").contains("decryptHashedString", "field now", "field lastError");
        assertThat(hint()).startsWith("Hint 4 of 4").contains("`kata steps 1`").doesNotContain("DecryptHandler");
        assertThat(hint()).startsWith("Hint 4 of 4");
    }

    @Test
    void the_ties_are_those_of_this_learners_code() throws IOException {
        learner.replace("decryptOld", "openOld");
        learner.replace("lastError = error;", "whyRefused = error;");
        learner.replace("private int lastError;", "private int lastError, whyRefused;");
        learner.write(".kata/hint.txt", "decrypt 2");

        assertThat(hint()).contains("openOld", "whyRefused", "field now").doesNotContain("decryptOld", "lastError");
    }

    @Test
    void someone_who_follows_our_steps_is_offered_the_next() throws IOException {
        Series.bundled().treeAt(2).files().forEach(learner::write);
        learner.write(".kata/hint.txt", "decrypt 3");

        assertThat(hint()).contains("`kata steps 3`");
    }

    @Test
    void another_milestone_or_a_damaged_record_starts_with_the_question() throws IOException {
        for (String record : new String[] {"validate 3", "decrypt 99999999999", "\0", ""}) {
            learner.write(".kata/hint.txt", record);

            assertThat(hint()).startsWith("Hint 1 of 4");
        }
    }

    @Test
    void code_that_does_not_compile_uses_up_no_hint() throws IOException {
        learner.replace("private long now;", "");
        assertThat(hint()).contains("compiles", "mikado.md");

        learner.takeAllBack();
        assertThat(hint()).startsWith("Hint 1 of 4");
    }

    @Test
    void every_milestone_has_advice() {
        assertThat(structure().orElseThrow().milestones())
                .extracting(milestone -> Advice.on(milestone).question())
                .doesNotHaveDuplicates()
                .allMatch(question -> question.contains("?"));
    }

    private String hint() throws IOException {
        var hints = new Hints(learner.workspace(), PIPE, 1000);
        return String.join("\n", hints.next(learner.workspace().sources(), structure()));
    }

    private Optional<Structure> structure() {
        SourceTree sources = learner.workspace().sources();
        return Structure.of(sources, JAVAC.compile(sources));
    }
}
