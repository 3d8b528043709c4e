package loginkata.coach.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import loginkata.coach.build.Build;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.series.Step;
import loginkata.coach.walkthrough.Outcome.Failure;
import loginkata.net.rules.Design;
import loginkata.net.rules.Ratchet;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Our steps and our failed attempts do what their messages say. */
class ReplayProof {
    private static final Series SERIES = Series.bundled();

    @AutoClose
    private static final Replay REPLAY = new Replay();

    static Stream<Named<Step>> steps() {
        return SERIES.steps().stream().map(step -> named(step.patch().fileName(), step));
    }

    static Stream<Named<Attempt>> attempts() {
        return Plan.bundled().attempts().stream().map(attempt -> named(attempt.name(), attempt));
    }

    @ParameterizedTest
    @MethodSource("steps")
    void a_step_keeps_the_behaviour_and_meets_the_milestones_claimed_so_far(Step step) {
        SourceTree tree = SERIES.treeAt(step.number());
        Build build = REPLAY.compile(tree);

        assertThat(REPLAY.outcomeOf(build)).as(step.patch().fileName()).isEqualTo(new Outcome(List.of(), List.of()));
        Design design = Design.of(build.classes().values());
        assertThat(Ratchet.evaluate(design, Optional.ofNullable(tree.files().get(Ratchet.RECORD)))
                        .violations())
                .as(step.patch().fileName())
                .isEmpty();
        assertThat(Replay.milestonesMet(design))
                .as("the milestones met by %s", step.patch().fileName())
                .containsExactlyInAnyOrderElementsOf(SERIES.steps().stream()
                        .limit(step.number())
                        .flatMap(earlier -> earlier.milestones().stream())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("attempts")
    void an_attempt_fails_in_the_way_that_it_claims(Attempt attempt) {
        Outcome outcome = REPLAY.outcomeOf(REPLAY.compile(attempt.tree(SERIES)));

        Stream<String> failures = attempt.claimsNotToCompile()
                ? outcome.compileErrors().stream().map(Failure::text)
                : outcome.changedScenarios().stream().map(Failure::place);
        assertThat(attempt.expected())
                .as("the Expect lines of %s", attempt.name())
                .isNotEmpty();
        assertThat(String.join("\n", failures.toList()))
                .as("%s gave %s", attempt.name(), outcome)
                .contains(attempt.expected());
    }
}
