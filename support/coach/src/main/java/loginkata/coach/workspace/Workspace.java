package loginkata.coach.workspace;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import loginkata.coach.Problem;
import loginkata.coach.series.SourceTree;
import loginkata.net.scenario.ScenarioFolder;
import loginkata.net.scenario.TextFile;

/** A learner's project. It records no path, so it can be moved. */
public record Workspace(Path root) {
    public static final String JAR = ".kata/kata.jar";

    static final String MARKER = ".kata/workspace.properties";
    static final String FORMAT = "1";
    static final String EXERCISE = "exercise";

    public Workspace {
        root = root.toAbsolutePath().normalize();
    }

    /** Writes the files of a {@link Skeleton} and this program's jar into a folder that is new or empty. */
    public static Workspace create(Path folder, Map<String, String> files) {
        new NewFolder(folder).fill(files);
        return new Workspace(folder);
    }

    /** The workspace that is this folder, or that holds it. */
    static Optional<Workspace> around(Path folder) {
        for (Path root = folder.toAbsolutePath().normalize(); root != null; root = root.getParent()) {
            if (Files.isRegularFile(root.resolve(MARKER))) {
                requireKnownFormat(root.resolve(MARKER));
                return Optional.of(new Workspace(root));
            }
        }
        return Optional.empty();
    }

    public SourceTree sources() {
        return Sources.read(root);
    }

    public ScenarioFolder scenarios() {
        return new ScenarioFolder(root.resolve(Skeleton.SCENARIOS));
    }

    public Edits edits() {
        return Originals.of(this).edits();
    }

    /** Whether it began with exactly these sources, and this many scenarios. */
    public boolean beganWith(SourceTree sources, int scenarios) {
        return Originals.of(this).match(sources, scenarios);
    }

    /** The name that {@code kata start} was given. */
    public Optional<String> exercise() {
        return Optional.ofNullable(read(root.resolve(MARKER)).getProperty(EXERCISE))
                .map(String::strip);
    }

    private static Properties read(Path marker) {
        var properties = new Properties();
        try {
            properties.load(new StringReader(TextFile.read(marker)));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(marker);
        }
        return properties;
    }

    private static void requireKnownFormat(Path marker) {
        String format = read(marker).getProperty("format", "").strip();
        if (!format.matches("[1-9]\\d*")) {
            throw damaged(marker);
        }
        if (!format.equals(FORMAT)) {
            throw Problem.usage(marker + " says format " + format + ", and this kata reads format " + FORMAT
                    + ". Use the kata launcher inside that workspace.");
        }
    }

    private static Problem damaged(Path marker) {
        return Problem.usage(marker + " is damaged. It should hold the line: format=" + FORMAT);
    }
}
