package loginkata.coach.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.net.rules.Verdict;
import loginkata.net.rules.Violation;
import org.junit.jupiter.api.Test;

/** The milestones and the ratchet on the real application. The safety net tests each rule on a small one. */
class RulesOnTheShopTest {
    private static final String SHOP = "src/main/java/loginkata/shop/";
    private static final Pattern PUBLIC_METHOD =
            Pattern.compile("public synchronized (\\S+) (\\w+)\\((.*)\\)( throws \\w+|) \\{");
    private static final Series SERIES = Series.bundled();
    private static final SourceTree LEGACY = SERIES.treeAt(0);
    private static final Javac JAVAC = new Javac();

    @Test
    void legacy_meets_no_milestone_and_has_no_new_caller() {
        Structure legacy = judge(LEGACY);

        assertThat(met(legacy)).isEmpty();
        assertThat(legacy.ratchet().violations()).isEmpty();
    }

    @Test
    void refactored_meets_every_milestone_and_has_no_caller() {
        Structure refactored = judge(SERIES.treeAt(SERIES.last()));

        assertThat(refactored.milestones()).flatMap(Verdict::violations).isEmpty();
        assertThat(refactored.ratchet().violations()).isEmpty();
        assertThat(refactored.globals()).isEmpty();
    }

    @Test
    void a_new_caller_of_legacy_breaks_the_ratchet() {
        SourceTree sources = with(LEGACY, "Janitor", """
                package loginkata.shop;
                class Janitor {
                    Runnable chore(LoginManager manager) { return manager::sweepIdleSessions; }
                }""");

        assertThat(judge(sources).ratchet().violations())
                .singleElement()
                .asString()
                .startsWith("Janitor.chore uses LoginManager.sweepIdleSessions")
                .endsWith("(Janitor.java:3)");
    }

    @Test
    void moving_the_whole_body_behind_an_interface_meets_no_milestone() {
        String body = LEGACY.files().get(SHOP + "LoginManager.java");
        String signatures = PUBLIC_METHOD
                .matcher(body)
                .results()
                .map(method -> method.group().replace("synchronized", "").replace(" {", ";"))
                .collect(joining("\n"));
        String constants = body.lines()
                .filter(line -> line.contains("public static final"))
                .collect(joining("\n"));
        SourceTree moved = with(
                LEGACY,
                "LoginManagerImpl",
                body.replace("LoginManager", "LoginManagerImpl")
                        .replace("class LoginManagerImpl", "class LoginManagerImpl implements LoginManager"));
        moved = with(moved, "LoginManager", """
                package loginkata.shop;
                import java.sql.SQLException;
                import java.util.List;
                interface LoginManager {
                    static LoginManager getInstance() { return LoginManagerImpl.getInstance(); }
                    static void reset() { LoginManagerImpl.reset(); }
                    static String formatPrice(int cents, String in) { return LoginManagerImpl.formatPrice(cents, in); }
                """ + constants + signatures + "}");

        assertThat(judge(moved).milestones())
                .allSatisfy(verdict -> assertThat(verdict.violations())
                        .as(verdict.id())
                        .map(Violation::toString)
                        .anyMatch(violation -> violation.contains("LoginManagerImpl")));
    }

    @Test
    void a_new_global_is_warned_of_at_once_and_those_of_legacy_are_not() {
        SourceTree sources = with(LEGACY, "Tally", """
                package loginkata.shop;
                import java.util.*;
                class Tally {
                    static final List<String> NAMES = List.of("ada");
                    static final Set<String> SEEN = new HashSet<>();
                    static void see() { SEEN.addAll(NAMES); }
                }""");

        assertThat(judge(sources).warning().orElseThrow()).startsWith("Global mutable state: Tally.SEEN. ");
    }

    @Test
    void the_largest_class_need_not_be_the_god_class() {
        Size size = judge(with(LEGACY, "Scroll", "package loginkata.shop; class Scroll {" + "\n".repeat(999) + "}"))
                .godClass();

        assertThat(size.names()).containsExactly("LoginManager");
        assertThat(size.largest()).isEqualTo("Scroll");
        assertThat(size.largestLines()).isEqualTo(1000);
    }

    private static SourceTree with(SourceTree sources, String className, String text) {
        var files = new TreeMap<>(sources.files());
        files.put(SHOP + className + ".java", text);
        return new SourceTree(files);
    }

    private static Structure judge(SourceTree sources) {
        Build build = JAVAC.compile(sources);
        assertThat(build.errors()).isEmpty();
        return Structure.of(sources, build).orElseThrow();
    }

    private static List<String> met(Structure structure) {
        return structure.milestones().stream()
                .filter(Verdict::met)
                .map(Verdict::id)
                .toList();
    }
}
