package loginkata.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import loginkata.extract.text.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random members of random classes are moved, and the program must leave the same trace as before. */
class RandomClassesTest {
    @Test
    void a_cut_never_changes_what_the_program_does(@TempDir Path folder) throws Exception {
        check(1, 8, folder);
    }

    static void check(int firstSeed, int count, Path folder) throws Exception {
        int moved = 0;
        int left = 0;
        for (int seed = firstSeed; seed < firstSeed + count; seed++) {
            var shop = new RandomShop(seed);
            var sample = new Sample(folder.resolve("seed" + seed), shop.files());
            String original = sample.text();
            String before = sample.run();

            var members = new Selection.Members(shop.someMembers());
            Optional<String> front = Optional.of("Role").filter(name -> shop.chance(15));
            Outcome outcome;
            try {
                outcome = sample.extract(new Request(
                        sample.file("Shop.java"),
                        Optional.empty(),
                        members,
                        Optional.of("Part"),
                        front,
                        shop.chance(35)));
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith("Role would have no method");
                continue;
            }
            outcome.apply();

            assertThat(sample.run())
                    .as("seed %d%n%s%n%s%n%s", seed, outcome.cuts(), original, sample.text())
                    .isEqualTo(before);
            moved += outcome.cuts().get(0).moved().size();
            left += outcome.cuts().get(0).left().size();
        }
        assertThat(moved)
                .as("members moved, against those left: refusing all would pass too")
                .isGreaterThan(left);
    }
}
