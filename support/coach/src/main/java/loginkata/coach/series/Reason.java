package loginkata.coach.series;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A paragraph of a commit message.
 *
 * @param label its first word if a colon follows, such as {@code Why}, or empty
 * @param text one line, and one more for each item of a numbered list
 */
public record Reason(String label, String text) {
    private static final Pattern TRAILER = Pattern.compile("(?m)^(Milestone|After-Step|Node|Fails|Expect):.*$");
    private static final Pattern BREAK = Pattern.compile("\\n\\s*\\n|\\n(?=(?:Smell|Why|Risk|IDE): )");
    private static final Pattern LABELLED = Pattern.compile("(\\p{Lu}\\p{L}+):\\s(.*)", Pattern.DOTALL);
    private static final Pattern BEFORE_ITEM = Pattern.compile("\\n(?=\\d\\. )");

    static List<Reason> listIn(String body) {
        return BREAK.splitAsStream(TRAILER.matcher(body).replaceAll(""))
                .map(Reason::unwrapped)
                .filter(paragraph -> !paragraph.isEmpty())
                .map(Reason::of)
                .toList();
    }

    private static String unwrapped(String paragraph) {
        return BEFORE_ITEM
                .splitAsStream(paragraph.strip())
                .map(item -> item.replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
    }

    private static Reason of(String paragraph) {
        Matcher labelled = LABELLED.matcher(paragraph);
        return labelled.matches() ? new Reason(labelled.group(1), labelled.group(2)) : new Reason("", paragraph);
    }
}
