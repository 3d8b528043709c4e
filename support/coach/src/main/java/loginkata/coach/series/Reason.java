package loginkata.coach.series;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A paragraph of a commit message. The label is its first word if a colon follows, such as {@code Why}, or empty. */
public record Reason(String label, String text) {
    private static final Pattern TRAILER = Pattern.compile("(?m)^(Milestone|After-Step|Node|Fails|Expect):.*$");
    private static final Pattern BREAK = Pattern.compile("\\n\\s*\\n|\\n(?=(?:Smell|Why|Risk|IDE): )");
    private static final Pattern LABELLED = Pattern.compile("(\\p{Lu}\\p{L}+): (.*)");

    static List<Reason> listIn(String body) {
        return BREAK.splitAsStream(TRAILER.matcher(body).replaceAll(""))
                .map(paragraph -> paragraph.strip().replaceAll("\\s+", " "))
                .filter(paragraph -> !paragraph.isEmpty())
                .map(Reason::of)
                .toList();
    }

    private static Reason of(String paragraph) {
        Matcher labelled = LABELLED.matcher(paragraph);
        return labelled.matches() ? new Reason(labelled.group(1), labelled.group(2)) : new Reason("", paragraph);
    }
}
