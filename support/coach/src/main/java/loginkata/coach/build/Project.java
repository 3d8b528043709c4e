package loginkata.coach.build;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How Maven would build a folder.
 *
 * @param folder empty for code that lies in none, such as one of the steps
 * @param compilePath the application's jars; empty if they are those that the coach carries
 * @param testPath the same for the tests
 * @param plain whether the coach can run the tests exactly as Maven would
 * @param errors why Maven would refuse the pom
 */
public record Project(
        String folder,
        int release,
        String encoding,
        List<String> compilePath,
        List<String> testPath,
        boolean plain,
        List<CompileError> errors)
        implements Serializable {

    public static final String POM = "pom.xml";

    /** As in a new workspace. */
    public static final Project STANDARD = new Project("", 17, "UTF-8", List.of(), List.of(), true, List.of());

    /** Asks Maven only if the pom names other libraries than ours, and then once for each version of the pom. */
    public static Project at(Path root) {
        return new ProjectReader(root.toAbsolutePath()).read();
    }

    public Optional<Path> root() {
        return folder.isEmpty() ? Optional.empty() : Optional.of(Path.of(folder));
    }

    public boolean hasOwnLibraries() {
        return !testPath.isEmpty();
    }
}
