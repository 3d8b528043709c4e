package loginkata.coach.build;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What javac made of a source tree.
 *
 * @param classes class files by binary name, such as {@code a.B$C}; none if there are errors
 * @param resources the text of the files in the resources folders, by their path from there
 */
public record Build(
        Map<String, byte[]> classes, Map<String, String> resources, List<CompileError> errors, Project project)
        implements Serializable {
    /** Marks the frames of a build's code in a stack trace. */
    public static final String LOADER_NAME = "build";

    public Build(Map<String, byte[]> classes, Map<String, String> resources, List<CompileError> errors) {
        this(classes, resources, errors, Project.STANDARD);
    }

    /** The same build with other class files, such as instrumented ones. */
    public Build withClasses(Map<String, byte[]> others) {
        return new Build(others, resources, errors, project);
    }

    public boolean ok() {
        return errors.isEmpty();
    }

    /** A new loader on each call, so the classes start with fresh static fields. Assertions are on, as in Maven. */
    public ClassLoader loader() {
        return new MemoryLoader(this);
    }
}
