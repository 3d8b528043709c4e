package loginkata.coach.exercise;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import loginkata.coach.series.Content;
import loginkata.coach.series.Diff;
import loginkata.coach.series.SourceTree;
import loginkata.coach.workspace.Skeleton;

/** An exercise's folder under {@code docs/exercises}, which reads well on the web and travels in the jar. */
record Pages(String exercise) {
    private static final Pattern TITLE = Pattern.compile("\\A# [\\w-]+: (.+)");
    private static final Pattern FIRST_MOVE = Pattern.compile("(?ms)^## First move$(.+?)^## ");
    private static final Pattern HINT = Pattern.compile("(?s)</summary>(.+?)</details>");

    private String folder() {
        return "docs/exercises/" + exercise;
    }

    String read(String file) {
        return Objects.requireNonNull(Content.read(folder()).get(file), () -> folder() + " has no " + file);
    }

    String brief() {
        return read("README.md");
    }

    String goal() {
        return parts(TITLE, brief()).get(0);
    }

    String firstMove() {
        return parts(FIRST_MOVE, brief()).get(0);
    }

    List<String> hints() {
        return parts(HINT, read("hints.md"));
    }

    /** Those that the exercise brings, by their path in a workspace. */
    Map<String, String> scenarios() {
        return Skeleton.placed(folder() + "/scenarios", Skeleton.SCENARIOS);
    }

    /** The text of each, by its name. */
    Map<String, String> edgeCases() {
        return Transcripts.textByName(Skeleton.placed(folder() + "/edge-cases", Skeleton.SCENARIOS));
    }

    List<Change> planted() {
        return Change.listIn(read("planted.txt"));
    }

    /** The files that a solution adds, by their path in a workspace. */
    Map<String, String> solutionFiles() {
        return Content.read(folder() + "/solution");
    }

    SourceTree solve(SourceTree code) {
        return new Diff(read("solution.patch")).applyTo(code, folder() + "/solution.patch");
    }

    private static List<String> parts(Pattern pattern, String text) {
        return pattern.matcher(text)
                .results()
                .map(part -> part.group(1).strip())
                .toList();
    }
}
