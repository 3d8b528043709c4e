package loginkata.coach.mikado;

import java.util.ArrayList;
import java.util.List;

/**
 * A goal or a prerequisite.
 *
 * @param line where the file first names it
 * @param steps the steps that it names, ascending; most people's graphs name none
 */
public record Node(String label, boolean done, int line, List<Integer> steps) {
    /** Such as {@code steps 4, 6-8}, or empty. */
    String stepsText() {
        var ranges = new ArrayList<String>();
        int first = 0;
        for (int i = 0; i < steps.size(); i++) {
            if (i + 1 == steps.size() || steps.get(i + 1) != steps.get(i) + 1) {
                ranges.add(steps.get(first) + (i == first ? "" : "-" + steps.get(i)));
                first = i + 1;
            }
        }
        return steps.isEmpty() ? "" : (steps.size() == 1 ? "step " : "steps ") + String.join(", ", ranges);
    }

    /** The label as the file has it, with its steps. */
    String caption() {
        return steps.isEmpty() ? label : label + " (" + stepsText() + ")";
    }
}
