package loginkata.coach.walkthrough;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import loginkata.coach.mikado.Graph;
import loginkata.coach.mikado.Node;
import loginkata.coach.mikado.Svg;
import loginkata.coach.series.FileChange;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.coach.series.Step;
import loginkata.coach.walkthrough.Story.Goal;
import loginkata.coach.walkthrough.Story.Picture;
import loginkata.coach.walkthrough.Story.Position;
import loginkata.coach.walkthrough.Story.Slide;
import loginkata.coach.walkthrough.Story.Task;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.xray.model.Thresholds;
import loginkata.xray.scan.Xray;

/** Replays the series and the failed attempts, and notes what there is to see at each. */
final class Narrator {
    private static final String GOD_CLASS = "LoginManager";

    private final Series series;
    private final Plan plan;
    private final Replay replay;

    Narrator(Series series, Plan plan, Replay replay) {
        this.series = series;
        this.plan = plan;
        this.replay = replay;
    }

    /** Tells {@code progress} how many positions it has measured, on one thread at a time. */
    Story story(IntConsumer progress) {
        List<Position> positions = positions(progress);
        var slides = new ArrayList<Slide>();
        for (int position = 0; position <= series.last(); position++) {
            slides.add(position == 0 ? start(series.treeAt(0)) : slideOf(series.step(position)));
            plan.attemptsAfter(position).forEach(attempt -> slides.add(slideOf(attempt)));
        }
        var pictures = new ArrayList<Picture>();
        plan.graphs().forEach((name, graph) -> pictures.add(pictureOf(name, graph)));
        return new Story(GOD_CLASS, Thresholds.PMD, goals(), positions, pictures, slides);
    }

    private List<Position> positions(IntConsumer progress) {
        try (var xray = new Xray()) {
            var figures = new Figures(xray);
            var done = new AtomicInteger();
            return IntStream.rangeClosed(0, series.last())
                    .parallel()
                    .mapToObj(series::treeAt)
                    .map(tree -> {
                        Design design = Design.of(replay.compile(tree).classes().values());
                        var position = new Position(figures.of(tree), Replay.milestonesMet(design));
                        synchronized (done) {
                            progress.accept(done.incrementAndGet());
                        }
                        return position;
                    })
                    .toList();
        }
    }

    private List<Goal> goals() {
        return series.milestones().stream()
                .map(id -> new Goal(
                        id,
                        Milestones.byId(id).orElseThrow().title(),
                        series.position(id).orElseThrow()))
                .toList();
    }

    private static Slide start(SourceTree legacy) {
        String path = legacy.mainJava().keySet().stream()
                .filter(file -> file.endsWith("/" + GOD_CLASS + ".java"))
                .findFirst()
                .orElseThrow();
        return new Slide(
                "step-0", 0, "The code as found", List.of(), false, List.of(SideBySide.whole(path, legacy)), null);
    }

    private Slide slideOf(Step step) {
        List<FileChange> changes = step.patch().diff().changesTo(series.treeAt(step.number() - 1));
        return new Slide(
                "step-" + step.number(),
                step.number(),
                step.subject(),
                step.reasons(),
                step.changesBehaviour(),
                SideBySide.of(changes),
                null);
    }

    private Slide slideOf(Attempt attempt) {
        Outcome outcome = replay.outcomeOf(replay.compile(attempt.tree(series)));
        List<FileChange> changes = attempt.patch().diff().changesTo(series.treeAt(attempt.afterStep()));
        return new Slide(
                idOf(attempt),
                attempt.afterStep(),
                attempt.patch().subject(),
                attempt.patch().reasons(),
                false,
                SideBySide.of(changes),
                outcome);
    }

    private Picture pictureOf(String name, Graph graph) {
        List<Task> tasks = graph.nodes().stream()
                .map(node -> new Task(node.label(), node.steps(), Plan.lastStep(graph, node), attemptsAt(graph, node)))
                .toList();
        return new Picture(name, Svg.draw(graph), tasks);
    }

    private List<String> attemptsAt(Graph graph, Node node) {
        return plan.attempts().stream()
                .filter(attempt ->
                        graph.node(attempt.node()).filter(node::equals).isPresent())
                .map(Narrator::idOf)
                .toList();
    }

    private static String idOf(Attempt attempt) {
        return "attempt-" + attempt.name();
    }
}
