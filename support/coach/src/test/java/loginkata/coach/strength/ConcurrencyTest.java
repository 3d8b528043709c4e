package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.TreeMap;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import loginkata.platform.Application;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConcurrencyTest {
    private static final Javac JAVAC = new Javac();
    private static final Series SERIES = Series.bundled();
    private static final Application LEGACY = load(SERIES.treeAt(0));
    private static final Application REFACTORED = load(SERIES.treeAt(SERIES.last()));
    private static final Application UNLOCKED = load(withoutLocks(SERIES.treeAt(SERIES.last())));

    @AutoClose
    private static final BusyShop SHOP = new BusyShop();

    @ParameterizedTest
    @EnumSource
    void legacy(Race race) throws InterruptedException {
        repeat(race, LEGACY, 3);
    }

    @ParameterizedTest
    @EnumSource
    void refactored(Race race) throws InterruptedException {
        repeat(race, REFACTORED, 10);
    }

    /** Shows that the threads really meet. The races left out are those that need no lock there. */
    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.MATCH_NONE,
            names = {".*CAMPAIGN.*", ".*MESSAGE.*", ".*RELOAD", ".*DEADLOCK"})
    void refactored_without_its_locks_loses_the_race(Race race) {
        assertThatThrownBy(() -> repeat(race, UNLOCKED, 1000)).isInstanceOf(AssertionError.class);
    }

    private static void repeat(Race race, Application application, int rounds) throws InterruptedException {
        for (int round = 0; round < rounds; round++) {
            SHOP.start(application);
            race.run(SHOP);
        }
    }

    private static SourceTree withoutLocks(SourceTree tree) {
        var files = new TreeMap<>(tree.files());
        files.replaceAll((path, text) ->
                text.replace("public synchronized ", "public ").replaceAll("synchronized \\(.*\\) \\{", "{"));
        return new SourceTree(files);
    }

    private static Application load(SourceTree tree) {
        return Applications.load(JAVAC.compile(tree).loader());
    }
}
