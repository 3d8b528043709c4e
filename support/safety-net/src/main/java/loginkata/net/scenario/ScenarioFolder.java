package loginkata.net.scenario;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of {@code TOPIC/NAME.scenario} files, each with its {@code TOPIC/NAME.approved.txt}. */
public record ScenarioFolder(Path root) {
    private static final String SCENARIO = ".scenario";
    private static final String APPROVED = ".approved.txt";

    /** Notepad adds .txt, and Explorer hides it. */
    private static final Pattern MISNAMED = Pattern.compile("\\.scenario(\\.txt)?$", Pattern.CASE_INSENSITIVE);

    /** Looks upwards from where a class was loaded, so the working directory does not matter. */
    public static ScenarioFolder near(Class<?> anchor) {
        return above(locationOf(anchor));
    }

    static ScenarioFolder above(Path start) {
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            for (String name : List.of("scenarios", "support/safety-net/scenarios")) {
                if (Files.isDirectory(folder.resolve(name))) {
                    return new ScenarioFolder(folder.resolve(name));
                }
            }
            // A workspace inside the checkout must not pass on the checkout's scenarios.
            if (Files.exists(folder.resolve(".kata")) || Files.exists(folder.resolve(".git"))) {
                throw new ScenarioException(folder + " has no scenarios folder. Restore it from git.");
            }
        }
        throw new ScenarioException("There is no scenarios folder above " + start + ". Restore it from git.");
    }

    /** In order of name, and never empty. */
    public List<Scenario> scenarios() {
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            List<Scenario> scenarios = files.filter(ScenarioFolder::isScenario)
                    .map(file -> Scenario.parse(nameOf(file), file.toString(), TextFile.read(file)))
                    .sorted(Comparator.comparing(Scenario::name))
                    .toList();
            if (scenarios.isEmpty()) {
                throw new ScenarioException(
                        root + " holds no " + SCENARIO + " file, so nothing would be checked. Restore them from git.");
            }
            return scenarios;
        } catch (IOException | UncheckedIOException e) {
            throw new ScenarioException(root + " cannot be read, so nothing would be checked. Restore it from git.");
        }
    }

    public Path approvedFile(Scenario scenario) {
        return root.resolve(scenario.name() + APPROVED);
    }

    /** Empty for a new scenario. */
    public Optional<String> approved(Scenario scenario) {
        return Optional.of(approvedFile(scenario)).filter(Files::exists).map(TextFile::read);
    }

    private static boolean isScenario(Path file) {
        // Editors and archivers leave hidden twins such as .#name.scenario and ._name.scenario.
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(".")) {
            return false;
        }
        if (name.endsWith(SCENARIO)) {
            return true;
        }
        if (MISNAMED.matcher(name).find()) {
            throw new ScenarioException(file + " would never be played. Rename it so that it ends in " + SCENARIO);
        }
        return false;
    }

    private String nameOf(Path file) {
        String path = root.relativize(file).toString().replace(File.separatorChar, '/');
        return path.substring(0, path.length() - SCENARIO.length());
    }

    private static Path locationOf(Class<?> anchor) {
        try {
            return Path.of(
                    anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
