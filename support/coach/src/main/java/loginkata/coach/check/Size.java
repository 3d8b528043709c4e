package loginkata.coach.check;

import java.util.List;
import java.util.Map;
import loginkata.coach.series.Content;
import loginkata.coach.series.SourceTree;

/**
 * The god class's lines of source, now and as it was found.
 *
 * @param largest the name of the application's longest file, whatever the rules think of it
 */
public record Size(List<String> names, int lines, int linesAtFirst, String largest, int largestLines) {
    private static final String LEGACY = legacySource();

    public Size(List<String> names, int lines, int linesAtFirst) {
        this(names, lines, linesAtFirst, names.isEmpty() ? "" : names.get(0), lines);
    }

    /** The classes come by binary name. There are none once the god class is retired. */
    static Size of(List<String> godClasses, SourceTree sources) {
        List<String> names = godClasses.stream()
                .map(name -> name.substring(name.lastIndexOf('.') + 1))
                .toList();
        int lines = 0;
        String largest = "";
        int largestLines = 0;
        for (Map.Entry<String, String> file : sources.mainJava().entrySet()) {
            String name = file.getKey().replaceAll(".*/|\\.java$", "");
            int length = linesOf(file.getValue());
            if (names.contains(name)) {
                lines += length;
            }
            if (length > largestLines) {
                largest = name;
                largestLines = length;
            }
        }
        return new Size(names, lines, linesOf(LEGACY), largest, largestLines);
    }

    private static int linesOf(String text) {
        return (int) text.lines().count();
    }

    private static String legacySource() {
        return Content.read("legacy/src/main/java/loginkata/shop").getOrDefault("LoginManager.java", "");
    }
}
