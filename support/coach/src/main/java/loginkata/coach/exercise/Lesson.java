package loginkata.coach.exercise;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** What sets one exercise about a test library apart from the others. */
enum Lesson {
    GOLDEN_MASTER("legacy", "CombinationApprovals", "org/approvaltests/combinations/"),
    ISOLATE("callers", "Mockito", "org/mockito/"),
    GUARD("callers", "FreezingArchRule", "com/tngtech/archunit/library/freeze/");

    /** Every workspace has two tests that extend a class in the package {@code junit}. They are never run here. */
    private static final Pattern NET = Pattern.compile("loginkata/net/(?!junit/)");

    private static final Pattern DATABASE = Pattern.compile("loginkata/platform/sandbox/Sandbox\\b|org/h2/");

    private final String from;
    private final String tool;
    private final String toolPackage;

    Lesson(String from, String tool, String toolPackage) {
        this.from = from;
        this.tool = tool;
        this.toolPackage = toolPackage;
    }

    /** The REF of the code that is to be tested. */
    String from() {
        return from;
    }

    /** A class file spells out each class that it uses. An unused import or a comment leaves no trace in it. */
    Goal means(Collection<byte[]> testClasses) {
        String goal = "Your tests use " + tool + (this == ISOLATE ? ", and no database" : "");
        List<String> classes = testClasses.stream()
                .map(bytes -> new String(bytes, StandardCharsets.ISO_8859_1))
                .toList();
        if (classes.stream().anyMatch(NET.asPredicate())) {
            return Scores.open(goal, Scores.wrapped("Do without loginkata.net: you would not have it at work."));
        }
        if (this == ISOLATE && classes.stream().anyMatch(DATABASE.asPredicate())) {
            return Scores.open(goal, Scores.wrapped("Do without the Sandbox and H2: mocks need no database."));
        }
        return new Goal(classes.stream().anyMatch(text -> text.contains(toolPackage)), goal);
    }
}
