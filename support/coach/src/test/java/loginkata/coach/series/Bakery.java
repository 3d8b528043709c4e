package loginkata.coach.series;

import java.nio.file.Path;
import java.util.SortedMap;

/** A made-up series of three steps, exported by git: a deletion, an extraction and a rename. */
public final class Bakery {
    private static final Path HOME = Path.of("src/test/resources/loginkata/coach/series/bakery");

    private Bakery() {}

    public static Series series() {
        return new Series(legacy(), patches());
    }

    static SourceTree legacy() {
        return SourceTree.ofSrc(Content.readFolder(HOME.resolve("src")));
    }

    public static SortedMap<String, String> patches() {
        return Content.readFolder(HOME.resolve("steps"));
    }
}
