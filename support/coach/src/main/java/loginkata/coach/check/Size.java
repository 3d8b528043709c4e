package loginkata.coach.check;

import java.util.List;
import java.util.Map;
import loginkata.coach.series.Content;
import loginkata.coach.series.SourceTree;

/** The god class's lines of source, now and as it was found. */
public record Size(List<String> names, int lines, int linesAtFirst) {
    private static final String LEGACY = legacySource();

    /** The classes come by binary name. There are none once the god class is retired. */
    static Size of(List<String> godClasses, SourceTree sources) {
        List<String> names = godClasses.stream()
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
        int lines = 0;
        for (Map.Entry<String, String> file : sources.mainJava().entrySet()) {
            if (names.stream().anyMatch(name -> file.getKey().endsWith("/" + name + ".java"))) {
                lines += linesOf(file.getValue());
            }
        }
        return new Size(names, lines, linesOf(LEGACY));
    }

    private static int linesOf(String text) {
        return (int) text.lines().count();
    }

    private static String legacySource() {
        return Content.read("legacy/src/main/java/loginkata/shop").getOrDefault("LoginManager.java", "");
    }
}
