package loginkata.coach.workspace;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import loginkata.coach.series.Content;
import loginkata.coach.series.SourceTree;

/** The text of a project's files, by path. Each call returns a new map, which the caller may change. */
public final class Skeleton {
    static final String SCENARIOS = "scenarios/";
    static final String PLATFORM = "support/platform/src/main";
    static final String SAFETY_NET = "support/safety-net/src/main";

    private Skeleton() {}

    /** Everything but {@code src/} that {@code mvn test} needs. */
    public static SortedMap<String, String> project() {
        var files = new TreeMap<String, String>();
        Map<String, String> templates = Content.read("skeleton");
        files.put("pom.xml", templates.get("pom.xml"));
        // Under their real names these two would act on the checkout, and Maven would not bundle them.
        files.put(".gitignore", templates.get("gitignore"));
        files.put(".gitattributes", templates.get("gitattributes"));
        Content.read("support/safety-net/scenarios").forEach((path, text) -> files.put(SCENARIOS + path, text));
        Content.read(PLATFORM).forEach((path, text) -> files.put(PLATFORM + "/" + path, text));
        Content.read(SAFETY_NET).forEach((path, text) -> files.put(SAFETY_NET + "/" + path, text));
        return files;
    }

    /** The project with an application in it, and what a learner needs beside it. */
    public static SortedMap<String, String> workspace(SourceTree application) {
        SortedMap<String, String> files = project();
        Map<String, String> templates = Content.read("skeleton");
        files.put("README.md", templates.get("README.md"));
        files.put("mikado.md", templates.get("mikado.md"));
        Content.read("launchers")
                .forEach((name, text) -> files.put(name, name.endsWith(".cmd") ? text.replace("\n", "\r\n") : text));
        files.put(Workspace.MARKER, "format=" + Workspace.FORMAT + "\n");
        files.putAll(application.files());
        return files;
    }
}
