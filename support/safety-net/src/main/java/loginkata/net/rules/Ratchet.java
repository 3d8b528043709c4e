package loginkata.net.rules;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * No new caller of the god class. The record names classes rather than lines or methods, so work inside an allowed
 * caller never disturbs it. Nothing here writes the record.
 */
public final class Ratchet {
    private static final String FILE = "allowed-callers.txt";

    /** Among the application's tests, so that it changes in the same commits as the callers. */
    public static final String RECORD = "src/test/resources/" + FILE;

    private static final String ID = "ratchet";
    private static final String TITLE = "No new caller of the god class";
    private static final String RULE = "the god class should be called only by the classes in " + FILE;
    private static final String REASON = "every new caller is one more to move off it";

    /** A package before the name and {@code .java} after it are accepted and ignored. */
    private static final Pattern CLASS_NAME =
            Pattern.compile("(?:[\\p{javaJavaIdentifierPart}.]*?\\.)??(\\p{javaJavaIdentifierPart}++)(?:\\.java)?");

    private static final int MAX_NAME_LENGTH = 500;

    private Ratchet() {}

    /** A record that is missing or malformed breaks the ratchet too. */
    public static Verdict evaluate(Design design, Optional<String> record) {
        if (record.isEmpty()) {
            return unusable("is missing. Restore " + RECORD + " from git", 0);
        }
        List<String> lines = record.get().replace("\uFEFF", "").lines().toList();
        Set<String> allowed = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String entry = lines.get(i).split("#", 2)[0].replaceAll("\\h+", " ").strip();
            Matcher name = CLASS_NAME.matcher(entry);
            if (entry.length() <= MAX_NAME_LENGTH && name.matches()) {
                allowed.add(name.group(1));
            } else if (!entry.isEmpty()) {
                return unusable(
                        "has a line that is no class name. Write one name a line, or # before a comment", i + 1);
            }
        }
        return Verdict.of(ID, TITLE, no_new_caller(allowed, design), design);
    }

    private static ArchRule no_new_caller(Set<String> allowed, Design design) {
        return classes()
                .that(design.roles().areTheGodClass())
                .should(new Condition("be called only by allowed classes", god -> newCallers(god, allowed, design)))
                .as(RULE)
                .because(REASON);
    }

    private static Stream<Violation> newCallers(JavaClass god, Set<String> allowed, Design design) {
        return Callers.usesOf(god, design)
                .filter(use -> use.kind() == Use.Kind.ACCESS && !allowed.contains(Names.of(use.user())))
                .map(use -> use.place()
                        .followedBy(", and is a new caller. Pass in what it needs, or add " + Names.of(use.user())
                                + " to " + RECORD + " for now"));
    }

    private static Verdict unusable(String problem, int line) {
        Violation violation = new Violation("The record of allowed callers", problem, FILE, line);
        return new Verdict(ID, TITLE, RULE + ", because " + REASON, List.of(violation));
    }
}
