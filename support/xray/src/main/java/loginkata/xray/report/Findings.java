package loginkata.xray.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Thresholds;
import loginkata.xray.scan.Scan;
import loginkata.xray.scan.Skipped;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Prose;

/**
 * What every kind of report is written from.
 *
 * @param classes worst first
 * @param focus the few that a report for the terminal, or a plan, goes into
 */
public record Findings(
        int files, Thresholds thresholds, List<Advice> classes, List<Advice> focus, List<Skipped> skipped) {
    private static final int WORST = 3;

    private static final Comparator<ClassMetrics> WORST_FIRST = Comparator.comparing(ClassMetrics::godClass)
            .thenComparingInt(ClassMetrics::wmc)
            .thenComparingInt(ClassMetrics::atfd)
            .reversed();

    /** The focus is on the files that were asked for by name, or else on the worst classes. */
    public static Findings of(Scan scan, Thresholds thresholds, Predicate<String> askedFor) {
        List<Advice> classes = scan.classes().parallelStream()
                .map(Advice::of)
                .sorted(Comparator.comparing(Advice::metrics, WORST_FIRST))
                .toList();
        List<Advice> named = classes.stream()
                .filter(advice -> askedFor.test(advice.metrics().file()))
                .toList();
        List<Advice> focus = named.isEmpty() ? classes.stream().limit(WORST).toList() : named;
        return new Findings(scan.files(), thresholds, classes, focus, scan.skipped());
    }

    String headline() {
        int gods = (int)
                classes.stream().filter(advice -> advice.metrics().godClass()).count();
        return (gods == 0 ? "No god class" : Prose.count(gods, "god class")) + " in "
                + Prose.count(files - skipped.size(), "file")
                + (skipped.isEmpty() ? "." : "; " + skipped.size() + " skipped.");
    }
}
