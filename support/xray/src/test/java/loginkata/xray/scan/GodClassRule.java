package loginkata.xray.scan;

import java.nio.file.Path;
import java.util.List;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.reporting.RuleViolation;

/** PMD with its GodClass rule alone, run as a user's build would: the measure for our figures and our speed. */
final class GodClassRule {
    private GodClassRule() {}

    public static void main(String[] args) {
        violationsIn(Path.of(args[0]))
                .forEach(found -> System.out.println(found.getFileId().getOriginalPath() + ":" + found.getBeginLine()
                        + " " + found.getDescription()));
    }

    static List<RuleViolation> violationsIn(Path tree) {
        var configuration = new PMDConfiguration();
        configuration.addInputPath(tree);
        configuration.addRuleSet("category/java/design.xml/GodClass");
        configuration.setIgnoreIncrementalAnalysis(true);
        try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
            return pmd.performAnalysisAndCollectReport().getViolations();
        }
    }
}
