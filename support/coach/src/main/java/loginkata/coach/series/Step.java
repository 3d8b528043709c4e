package loginkata.coach.series;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One named move. The first step is number 1. */
public record Step(int number, Patch patch) {
    private static final Pattern LABELLED = Pattern.compile("(Smell|Why|Risk|IDE): (.*)");

    /** A paragraph of the body. The label is {@code Smell}, {@code Why}, {@code Risk}, {@code IDE} or empty. */
    public record Reason(String label, String text) {}

    /** The move and what it is applied to, such as {@code Extract Class: KeyRing}. */
    public String subject() {
        return patch.subject();
    }

    public List<Reason> reasons() {
        String prose = patch.body().replaceAll("(?m)^Milestone:.*$", "");
        return Pattern.compile("\n\\s*\n|\n(?=(?:Smell|Why|Risk|IDE): )")
                .splitAsStream(prose)
                .map(paragraph -> paragraph.strip().replaceAll("\\s*\n\\s*", " "))
                .filter(paragraph -> !paragraph.isEmpty())
                .map(Step::reason)
                .toList();
    }

    /** The ids of the milestones that this step is the first to meet. */
    public List<String> milestones() {
        return patch.trailers("Milestone");
    }

    private static Reason reason(String paragraph) {
        Matcher labelled = LABELLED.matcher(paragraph);
        return labelled.matches() ? new Reason(labelled.group(1), labelled.group(2)) : new Reason("", paragraph);
    }
}
