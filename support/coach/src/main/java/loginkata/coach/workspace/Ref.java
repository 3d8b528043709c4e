package loginkata.coach.workspace;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import loginkata.coach.Problem;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;

/** How a command line names a version of the application. */
public final class Ref {
    public static final String HELP = "legacy, refactored, a step number, a milestone id or a directory.";

    private Ref() {}

    /** A name wins over a directory that is spelled the same; {@code ./NAME} means the directory. */
    public static SourceTree resolve(String ref) {
        Series series = Series.bundled();
        return series.position(ref)
                .map(series::treeAt)
                .or(() -> directory(ref).map(Ref::read))
                .orElseThrow(() -> Problem.usage("\"" + ref + "\" names no version of the application. Give legacy,"
                        + " refactored, a step from 0 to " + series.last() + ", a directory, or a milestone: "
                        + String.join(", ", series.milestones()) + "."));
    }

    private static Optional<Path> directory(String ref) {
        try {
            return Optional.of(Path.of(ref)).filter(path -> !ref.isBlank() && Files.isDirectory(path));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static SourceTree read(Path project) {
        SourceTree tree = Sources.read(project);
        if (tree.mainJava().isEmpty()) {
            throw Problem.usage(project + " has no Java file in src/main/java. Name the folder that holds src.");
        }
        return tree;
    }
}
