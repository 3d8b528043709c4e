package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.ArrayList;
import java.util.List;
import loginkata.coach.Lines;
import loginkata.coach.exercise.Goal;
import loginkata.coach.exercise.Progress;

/** The goals of the exercise, for people. */
record ExerciseText(Page page) {
    List<String> lines(Report report) {
        Progress progress = report.progress();
        List<String> lines = new ArrayList<>();
        for (Goal goal : progress.goals()) {
            List<String> text = goal.text().lines().toList();
            lines.addAll(page.paragraph(
                    goal.met() ? "[x] " : "[ ] ", text.get(0), goal.met() ? page.terminal()::good : identity()));
            // A failing test is quoted above, and must be mended first.
            if (!report.tests().failed()) {
                text.stream()
                        .skip(1)
                        .forEach(detail -> lines.add("    " + page.terminal().diff(Lines.safe(detail))));
            }
        }
        if (report.done()) {
            lines.addAll(page.good("The exercise " + progress.exercise() + " is done."));
        }
        if (!lines.isEmpty()) {
            lines.add(0, "");
        }
        return lines;
    }
}
