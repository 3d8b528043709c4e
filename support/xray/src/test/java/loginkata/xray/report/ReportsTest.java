package loginkata.xray.report;

import static loginkata.xray.Sources.members;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import loginkata.xray.Harbour;
import loginkata.xray.Sources;
import loginkata.xray.model.ClassModel;
import loginkata.xray.model.Thresholds;
import loginkata.xray.scan.Scan;
import loginkata.xray.scan.Skipped;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;
import loginkata.xray.split.Plan;
import org.junit.jupiter.api.Test;

class ReportsTest {
    private static final String HOSTILE = "<script>\"&%s\033[2J";

    @Test
    void a_cut_that_needs_its_supertype_says_so_in_every_report() {
        String source = Harbour.tidy()
                .replace("class Harbour", "class Harbour extends Port")
                .replace(") {", ") { touch(this);");
        Findings findings = Findings.of(Sources.scan(source), Thresholds.PMD, file -> true);

        assertThat(String.join(" ", TextReport.of(findings)).replaceAll(" +", " "))
                .contains("It needs the inherited touch().", "It needs the old object")
                .doesNotContain("Nothing crosses");
        assertThat(Checklist.of(findings)).contains("needs of the inherited `touch()`", "of `this`");
        assertThat(JsonReport.of(findings)).contains("\"inherited\":[\"touch()\"]");
    }

    @Test
    void the_same_source_gives_the_same_reports() {
        Findings first = findings(Sources.scan(Harbour.shuffled(4)));
        Findings second = findings(Sources.scan(Harbour.shuffled(4)));

        assertThat(HtmlReport.of(first)).isEqualTo(HtmlReport.of(second));
        assertThat(JsonReport.of(first)).isEqualTo(JsonReport.of(second));
    }

    @Test
    void the_most_complex_class_comes_first() {
        Scan scan = Sources.scan("class Small { void f() {} }", Harbour.tidy());

        assertThat(findings(scan).classes())
                .map(advice -> advice.metrics().name())
                .containsExactly("Harbour", "Small");
    }

    @Test
    void the_page_has_a_mark_for_each_use_of_a_field_by_a_method() {
        Scan scan = Sources.scan(Harbour.tidy());

        assertThat(HtmlReport.of(findings(scan)))
                .contains("<title>tune uses channel</title>", "<title>broadcast uses channel</title>")
                .doesNotContain("<title>tune uses log</title>", "NaN", "http:", "https:");
    }

    @Test
    void a_file_name_stays_text() {
        Findings findings = findings(new Scan(1, List.of(), List.of(new Skipped(HOSTILE, HOSTILE))));

        assertThat(HtmlReport.of(findings))
                .contains("&lt;script&gt;&quot;&amp;%s")
                .doesNotContain("<script>");
        assertThat(TextReport.printable(HOSTILE)).doesNotContain("\033");
    }

    @Test
    void a_cut_waits_for_its_shared_fields_its_circles_and_the_cuts_that_it_calls() {
        ClassModel model = Sources.model("""
                class A {
                    int shared;
                    void first() { shared++; second(); }
                    void second() { shared--; first(); }
                }""");
        var plan = new Plan(
                List.of(Cut.of("One", members(model, "first"), model), Cut.of("Two", members(model, "second"), model)));
        var advice = new Advice(model, plan.cuts(), plan, List.of(), List.of(), List.of());

        assertThat(new Checklist(advice).markdown()).startsWith("""
                - [ ] Split `A`
                  - [ ] Extract `One` from `A`
                    - [ ] Pass `A.shared` instead of sharing it
                    - [ ] Break the circle through `A.second()`
                  - [ ] Extract `Two` from `A`
                    - [ ] Pass `A.shared` instead of sharing it
                    - [ ] Extract `One` from `A`
                """);
    }

    private static Findings findings(Scan scan) {
        return Findings.of(scan, Thresholds.PMD, file -> false);
    }
}
