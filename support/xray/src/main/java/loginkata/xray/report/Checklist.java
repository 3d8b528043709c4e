package loginkata.xray.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import loginkata.xray.model.Member;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;

/** A plan as a draft Mikado graph, in Markdown. A label that stands twice is one shared prerequisite. */
public final class Checklist {
    /** Beyond this a graph is no help, and the cut wants a second look. */
    private static final int MOST_PREREQUISITES = 20;

    private final Advice advice;
    private final String owner;

    Checklist(Advice advice) {
        this.advice = advice;
        this.owner = advice.metrics().name();
    }

    public static String of(Findings findings) {
        var text = new StringBuilder("""
                # Draft plan

                The easiest cut comes first. Try it, note what else is in the way, and undo.
                """);
        findings.focus().stream()
                .filter(advice -> !advice.plan().cuts().isEmpty())
                .forEach(advice -> text.append('\n').append(new Checklist(advice).markdown()));
        return text.toString();
    }

    String markdown() {
        var text = new StringBuilder("- [ ] Split `" + owner + "`\n");
        List<Cut> cuts = advice.plan().cuts();
        for (int index = 0; index < cuts.size(); index++) {
            Cut cut = cuts.get(index);
            text.append("  - [ ] ").append(extraction(cut)).append('\n');
            for (String prerequisite : capped(prerequisites(cut, cuts.subList(0, index)), cut)) {
                text.append("    - [ ] ").append(prerequisite).append('\n');
            }
        }
        for (Cut cut : cuts) {
            text.append("\n`%s` takes `%s`.\n".formatted(cut.name(), Wording.all(cut.members())));
        }
        return text.toString();
    }

    private String extraction(Cut cut) {
        return "Extract `" + cut.name() + "` from `" + owner + "`";
    }

    private List<String> prerequisites(Cut cut, List<Cut> earlier) {
        List<String> labels = new ArrayList<>();
        for (Member field : cut.price().sharedFields()) {
            labels.add("Pass `" + owner + "." + field.name() + "` instead of sharing it");
        }
        for (Member method : cut.price().calledBack()) {
            Optional<Cut> goneBefore = advice.plan().cutOf(method).filter(earlier::contains);
            labels.add(goneBefore
                    .map(this::extraction)
                    .orElse("Break the circle through `" + owner + "." + Wording.name(method) + "`"));
        }
        for (String member : cut.price().inherited()) {
            labels.add("Pass in what `" + cut.name() + "` needs of the inherited `" + member + "`");
        }
        for (Member user : cut.price().usersOfThis()) {
            labels.add("Free `" + owner + "." + Wording.name(user) + "` of `this`");
        }
        return labels.stream().distinct().toList();
    }

    private List<String> capped(List<String> labels, Cut cut) {
        if (labels.size() <= MOST_PREREQUISITES) {
            return labels;
        }
        List<String> shown = new ArrayList<>(labels.subList(0, MOST_PREREQUISITES - 1));
        shown.add("Undo " + (labels.size() - shown.size()) + " more ties between `" + cut.name() + "` and `" + owner
                + "`");
        return shown;
    }
}
