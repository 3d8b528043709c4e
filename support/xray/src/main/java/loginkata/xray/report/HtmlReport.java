package loginkata.xray.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Member;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;

/** One web page that needs no network and runs no script. */
public final class HtmlReport {
    private final Findings findings;

    private HtmlReport(Findings findings) {
        this.findings = findings;
    }

    public static String of(Findings findings) {
        return new HtmlReport(findings).page().toString();
    }

    private Markup page() {
        List<String> skipped = findings.skipped().stream()
                .map(file -> file.file() + ": " + file.reason())
                .toList();
        return Markup.of(
                """
                <!DOCTYPE html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>X-ray: %1$s</title>
                <style>
                %2$s</style>
                <h1>X-ray</h1>
                <p>%1$s</p>
                %3$s
                %4$s
                </html>
                """,
                findings.headline(),
                style(),
                findings.classes().stream().map(this::section).collect(Markup.joining()),
                list("Skipped", skipped));
    }

    private Markup section(Advice advice) {
        ClassMetrics metrics = advice.metrics();
        return Markup.of(
                """
                <details class="class"%s>
                <summary><h2>%s</h2> <span>%s · WMC %s · ATFD %s · TCC %s · %s lines</span></summary>
                <p class="note">%s:%s</p>
                <ul>%s</ul>
                %s
                %s
                %s
                </details>""",
                advice.equals(findings.focus().get(0)) ? " open" : "",
                metrics.name(),
                metrics.godClass() ? "god class" : "not flagged",
                metrics.wmc(),
                metrics.atfd(),
                Wording.decimal(metrics.tcc()),
                metrics.lines(),
                metrics.file(),
                metrics.line(),
                items(Wording.figures(metrics, findings.thresholds())),
                advice.suggestions().isEmpty() ? Markup.of("<p>%s</p>", Wording.whyNoCut(advice)) : split(advice),
                list(
                        "Candidate interfaces",
                        advice.interfaces().stream().map(Wording::role).toList()),
                list(
                        "Candidate value objects",
                        advice.valueObjects().stream().map(Wording::clump).toList()));
    }

    private static Markup split(Advice advice) {
        return Markup.of(
                """
                <div class="pictures">
                <figure><h3>The class after the plan</h3>
                <figcaption>An arrow counts the calls and field uses that lead from one class to another.</figcaption>
                %s</figure>
                <figure><h3>Which method uses which field</h3>
                <figcaption>Related members stand side by side. A mark outside the blocks crosses a cut.</figcaption>
                <div class="scroll" tabindex="0">%s</div></figure>
                </div>
                <h3>Suggestions, best first</h3>
                <div class="cards">%s</div>
                <h3>Draft Mikado checklist</h3>
                <pre>%s</pre>""",
                new TiesPicture(advice).svg(),
                new MatrixPicture(advice).svg(),
                IntStream.range(0, advice.suggestions().size())
                        .mapToObj(index -> card(advice, index))
                        .collect(Markup.joining()),
                new Checklist(advice).markdown());
    }

    private static Markup card(Advice advice, int index) {
        Cut cut = advice.suggestions().get(index);
        boolean planned =
                advice.plan().cuts().stream().anyMatch(step -> step.name().equals(cut.name()));
        return Markup.of(
                """
                <article class="%s"><h4>%s. %s</h4>
                <p class="note">%s%s</p>
                <p>%s</p>
                <p><b>Why.</b> %s</p>
                <p><b>Price.</b> %s</p></article>""",
                Colours.of(cut, advice),
                index + 1,
                cut.name(),
                Wording.size(cut),
                planned ? "" : "; not in the plan, as it overlaps a better one",
                cut.members().stream().map(HtmlReport::member).collect(Markup.joining()),
                String.join(" ", cut.evidence()),
                Wording.price(cut.price()));
    }

    private static Markup member(Member member) {
        return Markup.of(
                "<code title=\"%s, line %s\">%s</code>", member.signature(), member.line(), Wording.name(member));
    }

    private static Markup list(String title, List<String> items) {
        return items.isEmpty() ? Markup.NONE : Markup.of("<h3>%s</h3><ul>%s</ul>", title, items(items));
    }

    private static Markup items(List<String> items) {
        return items.stream().map(item -> Markup.of("<li>%s</li>", item)).collect(Markup.joining());
    }

    private static Markup style() {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return Markup.of(new String(css.readAllBytes(), UTF_8).replace("%", "%%"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
