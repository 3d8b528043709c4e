package loginkata.coach.strength;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.TreeMap;
import loginkata.coach.series.SourceTree;

/**
 * Code that every scenario runs and that nothing can observe. If one of its mutants dies, the tests fail for some
 * other reason, and the score means nothing. It has several, because some such faults need a second run in one JVM.
 */
final class Plant {
    static final String FILE = "Planted.java";

    private static final String PACKAGE = "src/main/java/loginkata/shop/";
    private static final String START = "public Edge start(Platform platform) {";
    private static final String SOURCE = """
            package loginkata.shop;

            class Planted {
                static int starts;

                static int count() {
                    starts = starts + 1;
                    return starts * 2;
                }
            }
            """;

    private Plant() {}

    static SourceTree in(SourceTree tree) {
        var files = new TreeMap<>(tree.files());
        String application = files.get(PACKAGE + "ShopApplication.java");
        assertThat(application).containsOnlyOnce(START);
        // PIT removes only calls that return nothing, so this adds no mutant to the application.
        files.put(PACKAGE + "ShopApplication.java", application.replace(START, START + " Planted.count();"));
        files.put(PACKAGE + FILE, SOURCE);
        return new SourceTree(files);
    }
}
