package loginkata.coach.hint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.Terminal;
import loginkata.coach.check.Advice;
import loginkata.coach.check.Checker;
import loginkata.coach.check.Learner;
import loginkata.coach.check.Report;
import loginkata.coach.check.ReportJson;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HintsTest {
    private static final Terminal PIPE = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, false);

    private static Learner learner;
    private static Checker checker;
    private static Report last;

    @BeforeAll
    static void start(@TempDir Path folder) {
        learner = new Learner(folder);
        checker = new Checker(learner.workspace());
    }

    @AfterEach
    void takeAllBack() throws IOException {
        learner.takeAllBack();
        Files.deleteIfExists(learner.file(".kata/hint.txt"));
    }

    @AfterAll
    static void stop() {
        checker.close();
    }

    @Test
    void each_hint_goes_deeper_and_the_last_only_says_how_to_ask_for_our_step() throws IOException {
        assertThat(Run.kata("hint", "-C", learner.workspace().root()).out())
                .startsWith("Hint 1 of 4")
                .contains("?");
        assertThat(hint()).startsWith("Hint 2 of 4").contains("Extract Class");
        assertThat(hint()).startsWith("Hint 3 of 4").contains("decryptHashedString", "field now", "field lastError");
        assertThat(hint())
                .startsWith("Hint 4 of 4")
                .contains("1. Give decryptOld a parameter", "`./kata steps 1`")
                .doesNotContain("DecryptHandler", "lastError");
        assertThat(hint()).startsWith("Hint 4 of 4");
    }

    @Test
    void the_ties_are_those_of_this_learners_code() throws IOException {
        learner.replace("decryptOld", "openOld");
        learner.replace("lastError", "whyRefused");
        learner.write(".kata/hint.txt", "decrypt 2");

        assertThat(hint()).contains("openOld", "whyRefused", "field now").doesNotContain("decryptOld", "lastError");
    }

    @Test
    void a_shared_method_comes_with_a_way_to_cut_it() throws IOException {
        Series.bundled().treeAt(5).files().forEach(learner::write);
        learner.write(".kata/hint.txt", "decrypt 2");

        assertThat(hint()).contains("method currentSecond");
        assertThat(hint()).contains("A method that both sides need");
    }

    @Test
    void next_and_an_open_hint_follow_each_cut() throws IOException {
        var hints = new Hints(learner.workspace(), PIPE, 1000);
        learner.write(".kata/hint.txt", "decrypt 3");
        Hint open = hints.deeper(verdict());

        learner.replace("decryptOld(String[] parts)", "decryptOld(String[] parts, long now)");
        learner.replace("decryptOld(parts)", "decryptOld(parts, now)");
        Report cut = verdict();
        assertThat(ReportJson.of(cut))
                .contains(
                        "2 ties left: now and lastError",
                        "field now, read in decryptHashedString, decryptNew, loadKey");
        assertThat(hints.words(open, cut).orElseThrow()).anyMatch(line -> line.contains("Give decryptHashedString a"));

        Series.bundled().treeAt(9).files().forEach(learner::write);
        assertThat(hints.words(open, verdict())).isEmpty();
    }

    @Test
    void advice_goes_by_the_kind_of_a_violation_and_not_by_its_words() {
        var reworded = new Violation("A.b", "needs a port", "A.java", 1, Violation.Kind.NO_INTERFACE);
        var lookalike = new Violation("A.b", "has no interface between", "A.java", 1);

        assertThat(Advice.on(new Verdict("decrypt", "", "", List.of(reworded))).move())
                .startsWith("Extract Interface");
        assertThat(Advice.on(new Verdict("decrypt", "", "", List.of(lookalike))).move())
                .startsWith("Cut");
    }

    @Test
    void someone_who_follows_our_steps_is_offered_the_next() throws IOException {
        Series.bundled().treeAt(2).files().forEach(learner::write);
        learner.write(".kata/hint.txt", "decrypt 3");

        assertThat(hint()).contains("`./kata steps 3`");
    }

    @Test
    void another_milestone_or_a_damaged_record_starts_with_the_question() throws IOException {
        for (String record : new String[] {"validate 3", "decrypt 99999999999", "\0", ""}) {
            learner.write(".kata/hint.txt", record);

            assertThat(hint()).startsWith("Hint 1 of 4");
        }
    }

    @Test
    void a_red_check_gets_help_of_its_own_and_uses_up_no_hint() throws IOException {
        learner.replace("private long now;", "");
        assertThat(hint()).contains("does not compile", "mikado.md");

        learner.takeAllBack();
        learner.replace("unread >= 99", "unread > 99");
        assertThat(hint()).contains("back to green", "scenarios/quirks/99-messages-show-as-99-plus.scenario");
        var hints = new Hints(learner.workspace(), PIPE, 1000);
        Hint rescue = hints.deeper(verdict());

        learner.takeAllBack();
        assertThat(hints.words(rescue, verdict())).isEmpty();
        assertThat(hint()).startsWith("Hint 1 of 4");
    }

    @Test
    void every_milestone_has_advice() {
        assertThat(verdict().structure().orElseThrow().milestones())
                .extracting(milestone -> Advice.on(milestone).question())
                .doesNotHaveDuplicates()
                .allMatch(question -> question.contains("?"));
    }

    private String hint() throws IOException {
        var hints = new Hints(learner.workspace(), PIPE, 1000);
        return String.join("\n", hints.next(verdict()));
    }

    private static Report verdict() {
        if (last == null || !last.sources().equals(learner.workspace().sources())) {
            last = checker.verdict();
        }
        return last;
    }
}
