package loginkata.coach.hint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.check.Advice;
import loginkata.coach.check.Behaviour;
import loginkata.coach.check.Report;
import loginkata.coach.check.Structure;
import loginkata.coach.exercise.Exercise;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.series.Step;
import loginkata.coach.workspace.Workspace;
import loginkata.net.rules.Ties;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import loginkata.xray.split.Prose;
import org.jspecify.annotations.Nullable;

/** Four hints on the next milestone: a question, the technique, the ties in the learner's code, and the next edits. */
public final class Hints {
    private static final int LEVELS = 4;
    private static final int MAX_ITEMS = 12;
    private static final String RED = "red";
    private static final String NOTHING = "nothing";

    private final Exercise exercise;
    private final Depth depth;
    private final Terminal terminal;
    private final int width;
    private @Nullable Series series;

    public Hints(Workspace workspace, Terminal terminal, int width) {
        this.exercise = Exercise.of(workspace);
        this.depth = new Depth(workspace);
        this.terminal = terminal;
        this.width = width;
    }

    /** The next hint, in words. */
    public List<String> next(Report report) throws IOException {
        return words(deeper(report), report).orElseThrow();
    }

    /** Help with a red check uses up no level. */
    public Hint deeper(Report report) throws IOException {
        String topic = topic(report);
        if (topic.equals(RED) || topic.equals(NOTHING)) {
            return new Hint(topic, 1);
        }
        return new Hint(
                topic,
                depth.deeper(topic, isOnTheExercise(report) ? exerciseHints().size() : LEVELS));
    }

    /** How the hint reads on this code. Empty if the learner has got past its topic. */
    public Optional<List<String>> words(Hint hint, Report report) {
        if (!hint.topic().equals(topic(report))) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        if (hint.topic().equals(RED)) {
            lines.add(terminal.bold("First get back to green."));
            lines.addAll(text(Rescue.from(report)));
        } else if (hint.topic().equals(NOTHING)) {
            lines.addAll(text(
                    isOnTheExercise(report)
                            ? "The exercise is done, so there is nothing left to hint at."
                            : "Every milestone is met, so there is nothing left to hint at."));
        } else if (isOnTheExercise(report)) {
            List<String> hints = exerciseHints();
            lines.add(headline(hint.level(), hints.size(), exercise.goal()));
            lines.addAll(text(hints.get(hint.level() - 1)));
        } else {
            lines.addAll(onTheMilestone(hint.level(), report.structure().orElseThrow(), report.sources()));
        }
        return Optional.of(lines);
    }

    private String topic(Report report) {
        // These exercises change behaviour or add scenarios on purpose.
        boolean meant = exercise.milestones().isEmpty() && report.behaviour() instanceof Behaviour.Changed;
        if (!report.green() && !meant) {
            return RED;
        }
        if (isOnTheExercise(report)) {
            return report.done() ? NOTHING : exercise.name();
        }
        return nextMilestone(report)
                .map(next -> next.id() + (Advice.lacksOnlyAnInterface(next) ? "-interface" : ""))
                .orElse(NOTHING);
    }

    private boolean isOnTheExercise(Report report) {
        return exercise.milestones().isEmpty() || (nextMilestone(report).isEmpty() && exercise.hasGoals());
    }

    private static Optional<Verdict> nextMilestone(Report report) {
        return report.structure().flatMap(Structure::nextMilestone);
    }

    private List<String> exerciseHints() {
        List<String> hints = new ArrayList<>(exercise.hints());
        hints.add(
                "What is left is our solution. To see it, ask for it: `./kata goto solution` keeps a copy of your work.");
        return hints;
    }

    private List<String> onTheMilestone(int level, Structure structure, SourceTree sources) {
        Verdict milestone = structure.nextMilestone().orElseThrow();
        Optional<Ties> ties = structure.ties();
        List<String> lines = new ArrayList<>(List.of(headline(level, LEVELS, milestone.title())));
        switch (level) {
            case 1 -> lines.addAll(text(Advice.onTheNextOf(structure).question()));
            case 2 -> lines.addAll(text(Advice.onTheNextOf(structure).technique()));
            case 3 -> lines.addAll(ties.map(this::allTies).orElseGet(() -> allViolations(milestone)));
            default -> {
                lines.addAll(edits(ties.map(Recipe::on).orElseGet(() -> Recipe.on(milestone))));
                lines.addAll(text(ourStep(milestone.id(), sources)));
            }
        }
        return lines;
    }

    private List<String> allTies(Ties ties) {
        List<String> lines = text("In your code, these would leave " + ties.className() + " together: "
                + String.join(", ", ties.leaving()) + ".");
        lines.addAll(text(ties.left().isEmpty() ? "Nothing ties them any more: move them now." : "They are tied by:"));
        lines.addAll(items(ties.left().stream()
                .map(tie -> tie + (tie.outside().isEmpty() ? "" : ", but also used in " + Prose.some(tie.outside())))
                .toList()));
        return lines;
    }

    private List<String> allViolations(Verdict milestone) {
        List<String> lines = text("In your code, these are in the way:");
        lines.addAll(
                items(milestone.violations().stream().map(Violation::toString).toList()));
        return lines;
    }

    private List<String> edits(Recipe recipe) {
        List<String> lines = text("To " + recipe.aim() + ", in small edits:");
        for (int i = 0; i < recipe.edits().size(); i++) {
            lines.addAll(Lines.wrapped("  " + (i + 1) + ". ", recipe.edits().get(i), width));
        }
        return lines;
    }

    private String ourStep(String milestone, SourceTree sources) {
        if (series == null) {
            series = Series.bundled();
        }
        return ourStep(series, milestone, sources);
    }

    private static String ourStep(Series series, String milestone, SourceTree sources) {
        List<Step> steps = series.stepsTo(milestone);
        Step first = steps.get(0);
        Step last = steps.get(steps.size() - 1);
        Step next = steps.stream()
                .filter(step -> series.treeAt(step.number() - 1).mainJava().equals(sources.mainJava()))
                .findFirst()
                .orElse(first);
        return "Our solution, one of many, gets there in "
                + (first.equals(last) ? "step " : "steps " + first.number() + " to ") + last.number()
                + ". To see " + (next.equals(first) ? "how we begin" : "the one after yours")
                + ", ask for it: `./kata steps "
                + next.number() + "`. To skip ahead, `./kata goto " + milestone + "` keeps a copy of your work.";
    }

    private String headline(int level, int levels, String goal) {
        return terminal.bold("Hint " + level + " of " + levels + ". Still to reach: " + goal + ".");
    }

    private List<String> items(List<String> items) {
        List<String> lines = new ArrayList<>();
        items.stream().limit(MAX_ITEMS).forEach(item -> lines.addAll(Lines.wrapped("  - ", item, width)));
        if (items.size() > MAX_ITEMS) {
            lines.add("  ... and " + (items.size() - MAX_ITEMS) + " more");
        }
        return lines;
    }

    private List<String> text(String text) {
        return Lines.wrapped("", text, width);
    }
}
