package loginkata.coach.series;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The application at one moment: the text of each file, by a path that starts with {@code src/}. */
public record SourceTree(SortedMap<String, String> files) {
    public static final String MAIN_JAVA = "src/main/java/";

    public SourceTree {
        files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    /** From the files of a {@code src} folder, as {@link Content} reads them. */
    public static SourceTree ofSrc(Map<String, String> src) {
        var files = new TreeMap<String, String>();
        src.forEach((path, text) -> files.put("src/" + path, text));
        return new SourceTree(files);
    }

    public SortedMap<String, String> mainJava() {
        return javaBelow(MAIN_JAVA);
    }

    public SortedMap<String, String> testJava() {
        return javaBelow("src/test/java/");
    }

    private SortedMap<String, String> javaBelow(String folder) {
        var java = new TreeMap<>(files);
        java.keySet().removeIf(path -> !path.startsWith(folder) || !path.endsWith(".java"));
        return java;
    }
}
