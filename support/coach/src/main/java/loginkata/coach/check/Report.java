package loginkata.coach.check;

import java.util.List;
import java.util.Optional;
import loginkata.coach.build.Build;
import loginkata.coach.exercise.Goal;
import loginkata.coach.exercise.Progress;
import loginkata.coach.series.SourceTree;

/**
 * All that one check found. {@link ReportText} and {@link ReportJson} each give every part a method of its own.
 *
 * @param scenarios how many there are in the workspace
 * @param structure empty while the code does not compile
 * @param warnings about edits to the transcripts, the platform or the rules
 */
public record Report(
        SourceTree sources,
        Build build,
        int scenarios,
        Behaviour behaviour,
        Optional<Structure> structure,
        OwnTests tests,
        List<String> warnings,
        Progress progress,
        RaceVerdict races) {

    /** A report without races. */
    public Report(
            SourceTree sources,
            Build build,
            int scenarios,
            Behaviour behaviour,
            Optional<Structure> structure,
            OwnTests tests,
            List<String> warnings,
            Progress progress) {
        this(sources, build, scenarios, behaviour, structure, tests, warnings, progress, new RaceVerdict.None());
    }

    /** Safe to save. A milestone that is still ahead is no failure. */
    public boolean green() {
        return behaviour instanceof Behaviour.Same
                && structure.filter(found -> found.ratchet().met()).isPresent()
                && !races.failed()
                && !tests.failed();
    }

    /** Whether the exercise is. */
    public boolean done() {
        return green()
                && !(tests instanceof OwnTests.Running)
                && !(races instanceof RaceVerdict.Running)
                && progress.goalsAreMet()
                && structure.orElseThrow().milestones().stream()
                        .allMatch(milestone ->
                                milestone.met() || !progress.milestones().contains(milestone.id()));
    }

    Report with(OwnTests finished, List<Goal> goals) {
        return new Report(
                sources, build, scenarios, behaviour, structure, finished, warnings, progress.with(goals), races);
    }

    Report with(RaceVerdict raced) {
        return new Report(sources, build, scenarios, behaviour, structure, tests, warnings, progress, raced);
    }
}
