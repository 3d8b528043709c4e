package loginkata.coach.walkthrough;

import java.util.List;
import loginkata.coach.Problem;
import loginkata.coach.series.Patch;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;

/** A naive try at a node of a Mikado graph, which failed and was taken back. */
record Attempt(Patch patch) {
    String name() {
        return patch.fileName().replaceFirst("\\.patch$", "");
    }

    /** The position in the series at which it was tried. */
    int afterStep() {
        return Integer.parseInt(trailer("After-Step", "\\d{1,4}"));
    }

    String node() {
        return trailer("Node", ".+");
    }

    /** Otherwise it claims to compile, and to change scenarios. */
    boolean claimsNotToCompile() {
        return trailer("Fails", "compile|scenarios").equals("compile");
    }

    /** Parts of javac's messages, or the names of scenarios. */
    List<String> expected() {
        return patch.trailers("Expect");
    }

    SourceTree tree(Series series) {
        return patch.applyTo(series.treeAt(afterStep()));
    }

    private String trailer(String key, String pattern) {
        List<String> values = patch.trailers(key);
        if (values.size() != 1 || !values.get(0).matches(pattern)) {
            throw Problem.found(patch.fileName() + " needs one line \"" + key + ":\", as CONTRIBUTING.md describes.");
        }
        return values.get(0);
    }
}
