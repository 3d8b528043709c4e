package loginkata.net.rules;

import com.tngtech.archunit.lang.ArchRule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What one rule says about a design.
 *
 * @param rule the rule as a sentence, with its reason
 * @param violations by file and line; a member's problem is named once, at its first line
 */
public record Verdict(String id, String title, String rule, List<Violation> violations) {
    public Verdict {
        violations = List.copyOf(violations);
    }

    public boolean met() {
        return violations.isEmpty();
    }

    static Verdict of(String id, String title, ArchRule rule, Design design) {
        List<Violation> found = new ArrayList<>();
        // Design refuses to be empty, so a rule without a subject means that the god class is gone.
        rule.allowEmptyShould(true)
                .evaluate(design.classes())
                .handleViolations((Collection<Violation> violations, String message) -> found.addAll(violations));
        found.sort(Comparator.comparing(Violation::file)
                .thenComparingInt(Violation::line)
                .thenComparing(Violation::member)
                .thenComparing(Violation::problem));
        Set<List<String>> named = new HashSet<>();
        found.removeIf(violation -> !named.add(List.of(violation.member(), violation.problem())));
        return new Verdict(id, title, rule.getDescription(), found);
    }
}
