package loginkata.coach.strength;

import java.util.List;
import loginkata.coach.Problem;
import loginkata.coach.series.Content;
import loginkata.coach.series.Patch;
import loginkata.coach.series.Reason;

/** A patch of the legacy code that looks like a refactoring and changes behaviour. */
public record Trap(Patch patch) {
    /** In order of name. */
    public static List<Trap> bundled() {
        return Content.read("support/safety-net/traps").entrySet().stream()
                .map(file -> new Trap(Patch.parse(file.getKey(), file.getValue())))
                .toList();
    }

    /** Such as {@code lost-rollback}. */
    public String name() {
        return patch.fileName().replaceFirst("\\.patch$", "");
    }

    /** What its author thought they were doing. */
    public String title() {
        return patch.subject();
    }

    public String tempts() {
        return reason("Tempts");
    }

    public String breaks() {
        return reason("Breaks");
    }

    @Override
    public String toString() {
        return name();
    }

    private String reason(String label) {
        return patch.reasons().stream()
                .filter(reason -> reason.label().equals(label))
                .map(Reason::text)
                .findFirst()
                .orElseThrow(
                        () -> Problem.found(patch.fileName() + " needs a paragraph that starts with " + label + ":"));
    }
}
