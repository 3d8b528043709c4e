package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.net.Stage;
import loginkata.net.race.Pair;
import loginkata.net.race.Race;
import loginkata.net.race.Races;
import loginkata.platform.Application;

/** The sources of a shop, to be edited and raced. Files are named from the shop's package, without the ending. */
record Shop(SourceTree tree) {
    static final Series SERIES = Series.bundled();
    static final Shop LEGACY = atStep(0);
    static final Shop REFACTORED = atStep(SERIES.last());
    static final List<Pair> CHOSEN = Pair.chosenAnd(List.of());

    private static final Javac JAVAC = new Javac();
    private static final Stage STAGE = new Stage();

    static Shop atStep(int step) {
        return new Shop(SERIES.treeAt(step));
    }

    Shop replace(String file, String old, String replacement) {
        String text = tree.files().get(pathOf(file));
        assertThat(text).containsOnlyOnce(old);
        return write(file, text.replace(old, replacement));
    }

    Shop write(String file, String text) {
        var files = new TreeMap<>(tree.files());
        files.put(pathOf(file), text);
        return new Shop(new SourceTree(files));
    }

    Shop inEveryFile(UnaryOperator<String> edit) {
        var files = new TreeMap<>(tree.files());
        files.replaceAll((path, text) -> edit.apply(text));
        assertThat(files).isNotEqualTo(tree.files());
        return new Shop(new SourceTree(files));
    }

    Races.Result race(List<Pair> pairs) {
        return Races.run(STAGE, application(), pairs, pair -> {});
    }

    /** Saves the time of the pairs that come after it. */
    Optional<Race> firstRace() {
        Application application = application();
        for (Pair pair : CHOSEN) {
            List<Race> races =
                    Races.run(STAGE, application, List.of(pair), same -> {}).races();
            if (!races.isEmpty()) {
                return Optional.of(races.get(0));
            }
        }
        return Optional.empty();
    }

    private Application application() {
        Build build = JAVAC.compile(tree);
        assertThat(build.errors()).isEmpty();
        return Races.probed(build.loader());
    }

    private static String pathOf(String file) {
        return "src/main/java/loginkata/shop/" + file + ".java";
    }
}
