package loginkata.coach.workspace;

import java.util.List;
import java.util.stream.Stream;

/** The paths of the {@link Originals} that were changed or deleted. A file that the learner added is no edit. */
public record Edits(List<String> transcripts, List<String> platform, List<String> rules) {

    /** One sentence for each kind of edit that there is. */
    public List<String> warnings() {
        return Stream.of(
                        warning("Transcripts no longer match the original's", transcripts),
                        warning("The platform was edited, which only `mvn test` will see", platform),
                        warning("The net or its rules were edited, which only `mvn test` will see", rules))
                .flatMap(warning -> warning)
                .toList();
    }

    private static Stream<String> warning(String what, List<String> paths) {
        String more = paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "";
        return paths.stream().limit(1).map(first -> what + ": " + first + more);
    }
}
