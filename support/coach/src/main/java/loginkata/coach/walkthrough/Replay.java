package loginkata.coach.walkthrough;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.build.CompileError;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Content;
import loginkata.coach.series.SourceTree;
import loginkata.coach.walkthrough.Outcome.Failure;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.rules.Design;
import loginkata.net.rules.Milestones;
import loginkata.net.rules.Verdict;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;

/** Compiles and judges one tree after another. It runs them in this JVM, so it is for our own code only. */
final class Replay implements AutoCloseable {
    private final Javac javac = new Javac();
    private final Stage stage = new Stage();
    private final Map<Scenario, String> approved = bundledTranscripts();

    Build compile(SourceTree tree) {
        return javac.compile(tree);
    }

    static List<String> milestonesMet(Design design) {
        return Milestones.evaluate(design).stream()
                .filter(Verdict::met)
                .map(Verdict::id)
                .toList();
    }

    Outcome outcomeOf(Build build) {
        return new Outcome(
                build.errors().stream().map(Replay::failureOf).toList(),
                build.ok() ? changedScenarios(Applications.load(build.loader())) : List.of());
    }

    @Override
    public void close() {
        stage.close();
    }

    private List<Failure> changedScenarios(Application application) {
        return approved.entrySet().stream()
                .flatMap(transcript -> Difference.between(
                        transcript.getKey().name(), transcript.getValue(), stage.play(transcript.getKey(), application))
                        .stream())
                .sorted(Difference.SHORTEST_FIRST)
                .map(difference -> new Failure(difference.scenario(), String.join("\n", difference.lines())))
                .toList();
    }

    private static Failure failureOf(CompileError error) {
        String fileName = error.file().substring(error.file().lastIndexOf('/') + 1);
        return new Failure(fileName + ":" + error.line(), error.message());
    }

    private static Map<Scenario, String> bundledTranscripts() {
        Map<String, String> files = Content.read("support/safety-net/scenarios");
        var transcripts = new LinkedHashMap<Scenario, String>();
        files.forEach((path, text) -> {
            if (path.endsWith(".scenario")) {
                String name = path.substring(0, path.lastIndexOf('.'));
                transcripts.put(Scenario.parse(name, path, text), files.getOrDefault(name + ".approved.txt", ""));
            }
        });
        return transcripts;
    }
}
