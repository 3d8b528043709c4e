package loginkata.coach.workspace;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.series.Content;
import loginkata.coach.series.SourceTree;

/** The text of a project's files, by path. Each call returns a new map, which the caller may change. */
public final class Skeleton {
    public static final String SCENARIOS = "scenarios/";
    static final String PLATFORM = "support/platform/src/main";
    static final String SAFETY_NET = "support/safety-net/src/main";

    private Skeleton() {}

    /** Everything but {@code src/} that {@code mvn test} needs. */
    public static SortedMap<String, String> project() {
        var files = new TreeMap<String, String>();
        Map<String, String> templates = Content.read("skeleton");
        files.put("pom.xml", templates.get("pom.xml"));
        // Under their real names these would act on the checkout, and Maven would not bundle them all.
        files.put(".gitignore", templates.get("gitignore"));
        files.put(".gitattributes", templates.get("gitattributes"));
        files.put(".mvn/jvm.config", templates.get("jvm.config"));
        files.put(".vscode/settings.json", templates.get("vscode-settings.json"));
        files.putAll(scenarios());
        files.putAll(support());
        return files;
    }

    /** The scenarios and their approved transcripts. */
    public static SortedMap<String, String> scenarios() {
        return placed("support/safety-net/scenarios", SCENARIOS);
    }

    /** The path of a scenario's approved transcript. */
    public static String transcriptOf(String scenario) {
        return SCENARIOS + scenario + ".approved.txt";
    }

    /** The sources of the platform and of the net. */
    public static SortedMap<String, String> support() {
        SortedMap<String, String> files = placed(PLATFORM, PLATFORM + "/");
        files.putAll(placed(SAFETY_NET, SAFETY_NET + "/"));
        // In a workspace only the net needs it.
        files.putAll(placed("support/text/src/main", SAFETY_NET + "/"));
        return files;
    }

    /** The files of a bundled folder, under another. */
    public static SortedMap<String, String> placed(String bundled, String folder) {
        var files = new TreeMap<String, String>();
        Content.read(bundled).forEach((path, text) -> files.put(folder + path, text));
        return files;
    }

    /** The project with an application in it, and what a learner needs beside it. */
    public static SortedMap<String, String> workspace(SourceTree application) {
        SortedMap<String, String> files = project();
        files.put("README.md", Content.read("skeleton").get("README.md"));
        Content.read("launchers")
                .forEach((name, text) -> files.put(name, name.endsWith(".cmd") ? text.replace("\n", "\r\n") : text));
        files.put(Workspace.MARKER, "format=" + Workspace.FORMAT + "\n" + Edition.LINE);
        files.putAll(application.files());
        return files;
    }

    /** The same, marked as belonging to an exercise. */
    public static SortedMap<String, String> workspace(SourceTree application, String exercise) {
        SortedMap<String, String> files = workspace(application);
        files.merge(Workspace.MARKER, Workspace.EXERCISE + "=" + exercise + "\n", String::concat);
        return files;
    }
}
