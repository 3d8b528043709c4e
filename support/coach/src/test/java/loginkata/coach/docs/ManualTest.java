package loginkata.coach.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import loginkata.coach.Kata;
import loginkata.coach.series.Run;
import loginkata.coach.series.Series;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.reporting.Report;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path LEGACY = Checkout.ROOT.resolve("legacy/src/main");
    private static final Path REFACTORED = Checkout.ROOT.resolve("refactored/src/main");

    private final Page manual = Checkout.page("docs/manual.md");

    record Figures(String name, int wmc, int atfd, double tcc) {
        String roundedTcc() {
            return String.format(Locale.ROOT, "%.2f", tcc);
        }
    }

    record Scan(List<Figures> classes) {
        Figures loginManager() {
            return classes.stream()
                    .filter(figures -> figures.name().equals("LoginManager"))
                    .findFirst()
                    .orElseThrow();
        }

        int highest(ToIntFunction<Figures> sign) {
            return classes.stream().mapToInt(sign).max().orElseThrow();
        }
    }

    @Test
    void every_step_stands_under_its_own_move() {
        List<String> steps = Series.bundled().steps().stream()
                .map(step -> step.subject().replaceFirst(":.*", "") + " " + step.number())
                .toList();

        assertThat(manual.rowsUnder("The moves").stream()
                        .flatMap(row -> row.links().stream().map(link -> row.cell(0) + " " + link.text())))
                .containsExactlyInAnyOrderElementsOf(steps);
    }

    @Test
    void it_lists_every_command() {
        assertThat(manual.rowsUnder("Commands").stream()
                        .flatMap(row -> Stream.of(row.cell(0).split(", "))))
                .containsExactlyInAnyOrderElementsOf(
                        Kata.commandLine().getSubcommands().keySet());
    }

    @Test
    void its_figures_are_those_of_the_xray() {
        Figures before = xray(LEGACY).loginManager();
        Scan refactored = xray(REFACTORED);
        Figures after = refactored.loginManager();

        assertThat(manual.rowsUnder("Recognising a god class"))
                .map(row -> String.join(" ", row.cell(0), row.cell(3), row.cell(4), row.cell(5))
                        .strip())
                .containsExactly(
                        "WMC " + before.wmc() + " " + after.wmc() + " " + refactored.highest(Figures::wmc),
                        "ATFD " + before.atfd() + " " + after.atfd() + " " + refactored.highest(Figures::atfd),
                        "TCC " + before.roundedTcc() + " " + after.roundedTcc());
    }

    @Test
    void pmd_itself_flags_the_login_manager_before_and_nothing_after() {
        assertThat(flaggedByPmd(LEGACY)).containsExactly("LoginManager.java");
        assertThat(flaggedByPmd(REFACTORED)).isEmpty();
    }

    private static Scan xray(Path sources) {
        return new Gson().fromJson(Run.kata("xray", sources, "--all", "--json").out(), Scan.class);
    }

    private static List<String> flaggedByPmd(Path sources) {
        var configuration = new PMDConfiguration();
        configuration.addInputPath(sources);
        configuration.addRuleSet("category/java/design.xml/GodClass");
        configuration.setIgnoreIncrementalAnalysis(true);
        try (PmdAnalysis pmd = PmdAnalysis.create(configuration)) {
            assertThat(pmd.files().getCollectedFiles()).isNotEmpty();
            Report report = pmd.performAnalysisAndCollectReport();
            assertThat(report.getProcessingErrors()).isEmpty();
            return report.getViolations().stream()
                    .map(violation -> violation.getFileId().getFileName())
                    .toList();
        }
    }
}
