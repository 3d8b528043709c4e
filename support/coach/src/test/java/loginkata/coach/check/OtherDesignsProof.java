package loginkata.coach.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import loginkata.coach.Terminal;
import loginkata.coach.series.SourceTree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** The whole verdict on the exercise {@code split}, for shops that all pass the scenarios. */
class OtherDesignsProof {
    private static final Terminal PIPE = new Terminal(new PrintWriter(Writer.nullWriter()), false, false, false);

    private static Learner learner;
    private static Checker checker;

    @BeforeAll
    static void start(@TempDir Path folder) {
        learner = new Learner(folder);
        checker = new Checker(learner.workspace());
    }

    @AfterEach
    void takeAllBack() {
        learner.takeAllBack();
    }

    @AfterAll
    static void stop() {
        checker.close();
    }

    @ParameterizedTest
    @FieldSource("loginkata.coach.check.OtherDesigns#GOOD")
    void a_good_design_finishes_the_exercise(String design) {
        Report report = check(design);

        assertThat(report.done()).as(text(report)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bad-static-map-no-lock    | no-scratch  | Notes.ALL
            bad-mailbox               | no-scratch  | OnlineRoster.evictions
            bad-final-buffers         | no-scratch  | Greeter.text SignIn.slot
            bad-thread-local-stack    | no-scratch  | Context.stacks
            bad-globals               | facade      | Everywhere.manager
            leftover-singleton        | facade      | LoginManager.instance
            bad-new-god-class         | facade      | SignIn
            bad-god-behind-interfaces | facade      | Reception
            bad-god-by-inheritance    | facade      | Greeting Promoting SignIn
            """)
    void a_bad_design_does_not_and_only_its_fault_is_blamed(String design, String milestone, String blamed) {
        Report report = check(design);

        assertThat(report.done()).isFalse();
        assertThat(report.structure().orElseThrow().milestones())
                .filteredOn(verdict -> verdict.id().equals(milestone))
                .flatExtracting(verdict -> verdict.violations())
                .extracting("member")
                .containsExactlyElementsOf(List.of(blamed.split(" ")));
    }

    @Test
    void the_advice_on_a_leftover_singleton_is_about_the_singleton() {
        assertThat(text(check("leftover-singleton")))
                .contains("Next: Replace the singleton")
                .doesNotContain("SignIn");
    }

    @Test
    void the_advice_on_a_new_god_class_names_it() {
        assertThat(NextMove.after(check("bad-new-god-class")))
                .startsWith("Split the class")
                .contains("SignIn is a new god class");
    }

    @Test
    void the_verdict_names_the_largest_class_and_warns_of_globals() {
        Report report = check("base");

        assertThat(text(report)).contains("Largest     OnlineRoster, ", "! Global mutable state: Services.");
        assertThat(ReportJson.of(report)).contains("\"largestClass\":{\"name\":\"OnlineRoster\"");
    }

    private static Report check(String design) {
        SourceTree sources = OtherDesigns.named(design);
        learner.workspace().sources().files().keySet().forEach(learner::delete);
        sources.files().forEach(learner::write);
        Report report = checker.withTests(checker.verdict());
        assertThat(report.behaviour()).as(text(report)).isInstanceOf(Behaviour.Same.class);
        return report;
    }

    private static String text(Report report) {
        return String.join("\n", new ReportText(PIPE).lines(report));
    }
}
