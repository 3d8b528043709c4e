package loginkata.coach.exercise;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;

/** Scenarios that follow from a brief and are not in the workspace, so that code which only fits the sample fails. */
final class EdgeCases implements AutoCloseable {
    static final String GOAL = "The code also does what was asked in the edge cases that we try";

    private static final int SHOWN_LINES = 12;

    private final TreeMap<String, String> scenarios;
    private final Map<String, String> wanted;
    private final Worker worker;

    EdgeCases(Map<String, String> scenariosByName, Build solution, Path folder) {
        scenarios = new TreeMap<>(scenariosByName);
        wanted = new Play(solution, scenarios).transcripts(name -> {});
        worker = new Worker(folder);
    }

    Goal goal(Build application) {
        try {
            Map<String, String> played = worker.run(new Play(application, scenarios));
            return scenarios.keySet().stream()
                    .flatMap(name ->
                            Difference.between(name, played.getOrDefault(name, ""), wanted.getOrDefault(name, ""))
                                    .stream())
                    .min(Difference.SHORTEST_FIRST)
                    .map(first -> Scores.open(GOAL, describe(first)))
                    .orElse(new Goal(true, GOAL));
        } catch (Mishap mishap) {
            return Scores.open(GOAL, Scores.wrapped("In the case " + mishap.step() + ", your code " + mishap.what()));
        }
    }

    @Override
    public void close() {
        worker.close();
    }

    /** With the commands, which the learner can type into {@code kata play}. */
    private static List<String> describe(Difference difference) {
        List<String> lines = new ArrayList<>(Scores.wrapped(difference.scenario() + " (- yours, + wanted)"));
        difference.lines().stream().limit(SHOWN_LINES).forEach(lines::add);
        return lines;
    }

    private record Play(Build build, TreeMap<String, String> scenarios) implements Job<TreeMap<String, String>> {
        @Override
        public TreeMap<String, String> run(Host host) {
            return transcripts(host::begin);
        }

        TreeMap<String, String> transcripts(Consumer<String> beginning) {
            var transcripts = new TreeMap<String, String>();
            ClassLoader classes = build.loader();
            try (var stage = new Stage()) {
                scenarios.forEach((name, text) -> {
                    beginning.accept(name);
                    transcripts.put(name, stage.play(Scenario.parse(name, name, text), Applications.load(classes)));
                });
            }
            return transcripts;
        }
    }
}
