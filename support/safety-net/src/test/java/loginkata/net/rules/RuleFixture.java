package loginkata.net.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of all rules share. */
abstract class RuleFixture {
    static final Shop SHOP = Shop.finished();

    @TempDir
    Path folder;

    Design design(Shop shop) {
        return Design.in(shop.compileIn(folder));
    }

    /** The violations as sentences, without their places. */
    List<String> violations(String milestone, Shop shop) {
        return sentences(Milestones.byId(milestone).orElseThrow().evaluate(design(shop)));
    }

    static List<String> sentences(Verdict verdict) {
        return verdict.violations().stream()
                .map(found -> found.member() + " " + found.problem())
                .toList();
    }

    List<String> unmet(Shop shop) {
        return Milestones.evaluate(design(shop)).stream()
                .filter(verdict -> !verdict.met())
                .map(Verdict::id)
                .toList();
    }

    void assertMeetsAll(Shop shop) {
        assertThat(Milestones.evaluate(design(shop)))
                .flatMap(Verdict::violations)
                .isEmpty();
    }
}
