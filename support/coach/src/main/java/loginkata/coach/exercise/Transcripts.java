package loginkata.coach.exercise;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;
import loginkata.coach.workspace.Workspace;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.TextFile;
import loginkata.platform.Application;

/** An exercise stores no transcript. Playing our own code gives them, so they cannot go stale. */
final class Transcripts {
    private static final String SCENARIO = ".scenario";

    private Transcripts() {}

    /** The scenario files among these, each with what the code makes of it as its approved transcript. */
    static SortedMap<String, String> approve(SourceTree code, Map<String, String> files) {
        Build build = new Planter(new Javac(), code).asItIs().build();
        Application application = Applications.load(build.loader());
        var approved = new TreeMap<String, String>();
        try (var stage = new Stage()) {
            textByName(files).forEach((name, text) -> {
                approved.put(pathOf(name), text);
                approved.put(Skeleton.transcriptOf(name), stage.play(Scenario.parse(name, name, text), application));
            });
        }
        return approved;
    }

    /** Where the workspace's approved transcripts are not the wanted ones. One whose scenario is gone counts as empty. */
    static List<Difference> differences(Workspace workspace, Map<String, String> wanted) {
        var differences = new ArrayList<Difference>();
        for (String name : textByName(wanted).keySet()) {
            Path file = workspace.root().resolve(Skeleton.transcriptOf(name));
            boolean played = Files.exists(file) && Files.exists(workspace.root().resolve(pathOf(name)));
            Difference.between(
                            name,
                            played ? TextFile.read(file) : "",
                            wanted.getOrDefault(Skeleton.transcriptOf(name), ""))
                    .ifPresent(differences::add);
        }
        return differences;
    }

    static Map<String, String> textByName(Map<String, String> files) {
        var scenarios = new TreeMap<String, String>();
        files.forEach((path, text) -> {
            if (path.endsWith(SCENARIO)) {
                scenarios.put(path.substring(Skeleton.SCENARIOS.length(), path.length() - SCENARIO.length()), text);
            }
        });
        return scenarios;
    }

    private static String pathOf(String name) {
        return Skeleton.SCENARIOS + name + SCENARIO;
    }
}
