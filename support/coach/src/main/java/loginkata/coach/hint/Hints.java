package loginkata.coach.hint;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.Xray;

/** Four hints on the next milestone: a question, the technique, the ties in the learner's code, and where our step is. */
public final class Hints {
    private static final int LEVELS = 4;
    private static final int MAX_ITEMS = 12;
    private static final List<String> EXTRACTIONS = List.of("decrypt", "validate", "presence", "client-data");

    private final Exercise exercise;
    private final Depth depth;
    private final Terminal terminal;
    private final int width;

    public Hints(Workspace workspace, Terminal terminal, int width) {
        this.exercise = Exercise.of(workspace);
        this.depth = new Depth(workspace);
        this.terminal = terminal;
        this.width = width;
    }

    /** Help with a red check uses up no level. */
    public List<String> next(Report report) throws IOException {
        // These exercises change behaviour or add scenarios on purpose.
        boolean meant = exercise.milestones().isEmpty() && report.behaviour() instanceof Behaviour.Changed;
        if (!report.green() && !meant) {
            List<String> lines = new ArrayList<>(List.of(terminal.bold("First get back to green.")));
            lines.addAll(text(Rescue.from(report)));
            return lines;
        }
        SourceTree sources = report.sources();
        Optional<Verdict> next = report.structure().flatMap(Structure::nextMilestone);
        if (exercise.milestones().isEmpty() || (next.isEmpty() && exercise.hasGoals())) {
            return onTheExercise();
        }
        if (next.isEmpty()) {
            return text("Every milestone is met, so there is nothing left to hint at.");
        }
        Verdict milestone = next.get();
        int level = depth.deeper(milestone.id() + (Advice.lacksOnlyAnInterface(milestone) ? "-interface" : ""), LEVELS);
        List<String> lines = new ArrayList<>();
        lines.add(headline(level, LEVELS, milestone.title()));
        lines.addAll(
                switch (level) {
                    case 1 -> text(Advice.on(milestone).question());
                    case 2 -> text(Advice.on(milestone).technique());
                    default -> inTheWay(milestone, sources);
                });
        // The last hint is given again and again, and by then the ties have changed.
        if (level == LEVELS) {
            lines.addAll(text(ourStep(Series.bundled(), milestone.id(), sources)));
        }
        return lines;
    }

    private List<String> onTheExercise() throws IOException {
        List<String> hints = new ArrayList<>(exercise.hints());
        hints.add(
                "What is left is our solution. To see it, ask for it: `./kata goto solution` keeps a copy of your work.");
        int level = depth.deeper(exercise.name(), hints.size());
        List<String> lines = new ArrayList<>();
        lines.add(headline(level, hints.size(), exercise.goal()));
        lines.addAll(text(hints.get(level - 1)));
        return lines;
    }

    private List<String> inTheWay(Verdict milestone, SourceTree sources) {
        List<String> lines = new ArrayList<>();
        Optional<Ties> ties = EXTRACTIONS.contains(milestone.id()) && !Advice.lacksOnlyAnInterface(milestone)
                ? tiesOf(milestone.violations(), sources)
                : Optional.empty();
        if (ties.isEmpty()) {
            lines.addAll(text("In your code, these are in the way:"));
            lines.addAll(items(
                    milestone.violations().stream().map(Violation::toString).toList()));
            return lines;
        }
        List<String> sentences = ties.get().sentences();
        lines.addAll(text("In your code, these would leave together: "
                + String.join(", ", ties.get().leaving()) + "."));
        lines.addAll(text(sentences.isEmpty() ? "Nothing ties them any more: move them now." : "They are tied by:"));
        lines.addAll(items(sentences));
        if (ties.get().shareAMethod()) {
            lines.addAll(
                    text("A method that both sides need moves to a third class first. Copy it if it is one line."));
        }
        return lines;
    }

    /** Looks into the file of the first violation; the others get their turn when that one is clean. */
    private static Optional<Ties> tiesOf(List<Violation> violations, SourceTree sources) {
        String file = violations.get(0).file();
        List<Integer> lines = violations.stream()
                .filter(violation -> violation.file().equals(file))
                .filter(violation -> !violation.problem().endsWith("no interface between"))
                .map(Violation::line)
                .toList();
        List<SourceFile> files = new ArrayList<>();
        for (Map.Entry<String, String> source : sources.mainJava().entrySet()) {
            if (source.getKey().endsWith("/" + file)) {
                files.add(SourceFile.of(file, source.getValue()));
            }
        }
        try (var xray = new Xray()) {
            return xray.scan(files).classes().stream()
                    .map(model -> new Ties(model, lines))
                    .filter(ties -> !ties.leaving().isEmpty())
                    .findFirst();
        }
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
