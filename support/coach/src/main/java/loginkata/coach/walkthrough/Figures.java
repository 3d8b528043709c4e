package loginkata.coach.walkthrough;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import loginkata.coach.series.SourceTree;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.ClassModel;
import loginkata.xray.scan.SourceFile;
import loginkata.xray.scan.Xray;

/** PMD's figures for the classes of many trees. A file that a step leaves alone is measured once. */
final class Figures {
    /** A top-level type, with the lines of its whole file. */
    record Type(String name, String packageName, int lines, int wmc, double tcc) {}

    private final Xray xray;
    private final Map<String, Optional<Type>> byText = new HashMap<>();

    Figures(Xray xray) {
        this.xray = xray;
    }

    synchronized List<Type> of(SourceTree tree) {
        var types = new ArrayList<Type>();
        tree.mainJava()
                .forEach((path, text) -> byText.computeIfAbsent(text, unseen -> measure(path, text))
                        .ifPresent(types::add));
        return types;
    }

    private Optional<Type> measure(String path, String text) {
        return xray.scan(List.of(SourceFile.of(path, text))).classes().stream()
                .map(ClassModel::metrics)
                .filter(metrics -> path.endsWith("/" + metrics.name() + ".java"))
                .findFirst()
                .map(metrics -> typeOf(metrics, (int) text.lines().count()));
    }

    private static Type typeOf(ClassMetrics metrics, int lines) {
        return new Type(metrics.name(), metrics.packageName(), lines, metrics.wmc(), metrics.tcc());
    }
}
