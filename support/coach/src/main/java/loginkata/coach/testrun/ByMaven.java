package loginkata.coach.testrun;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import loginkata.coach.build.Maven;

/** Leaves the tests to Maven, for a project whose settings the coach cannot follow. The scenarios count among them. */
public final class ByMaven {
    private static final Pattern TOTAL =
            Pattern.compile("\\[\\w+] Tests run: (\\d+), Failures: (\\d+), Errors: (\\d+), Skipped: (\\d+).{0,20}");

    private ByMaven() {}

    public static TestRun test(Maven maven) {
        Maven.Outcome outcome = maven.run("test");
        int passed = outcome.log().stream()
                .map(TOTAL::matcher)
                .filter(Matcher::matches)
                .mapToInt(total -> count(total, 1) - count(total, 2) - count(total, 3) - count(total, 4))
                .sum();
        var failure = new TestRun.Failure("mvn test", "failed\n" + String.join("\n", summary(outcome.errors())));
        return new TestRun(passed, outcome.passed() ? List.of() : List.of(failure));
    }

    /** Surefire names each failure twice, and better the second time. */
    private static List<String> summary(List<String> errors) {
        int heading = errors.contains("Failures:") ? errors.indexOf("Failures:") : errors.indexOf("Errors:");
        return errors.subList(heading + 1, errors.size());
    }

    private static int count(Matcher total, int group) {
        return Integer.parseInt(total.group(group));
    }
}
