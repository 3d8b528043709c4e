package loginkata.coach.walkthrough;

import java.util.List;
import loginkata.coach.series.Reason;
import loginkata.xray.model.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows, in the shape that its scripts read.
 *
 * @param positions one for the legacy code, then one for each step
 */
record Story(
        String godClass,
        Thresholds thresholds,
        List<Goal> milestones,
        List<Position> positions,
        List<Picture> graphs,
        List<Slide> slides) {

    /** A milestone, and the step that first meets it. */
    record Goal(String id, String title, int step) {}

    record Position(List<Figures.Type> classes, List<String> met) {}

    /** A Mikado graph. The nodes are in the order of the drawing's. */
    record Picture(String name, String svg, List<Task> nodes) {}

    /** A node, with its steps, the one that finishes it, and the slides of the attempts at it. */
    record Task(String label, List<Integer> steps, int lastStep, List<String> attempts) {}

    /** A step, or an attempt with its outcome. The id is its link. */
    record Slide(
            String id,
            int position,
            String subject,
            List<Reason> reasons,
            boolean changesBehaviour,
            List<SideBySide.File> files,
            @Nullable Outcome outcome) {}
}
