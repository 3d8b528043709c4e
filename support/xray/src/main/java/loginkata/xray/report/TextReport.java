package loginkata.xray.report;

import java.util.ArrayList;
import java.util.List;
import loginkata.xray.model.ClassMetrics;
import loginkata.xray.model.Member;
import loginkata.xray.split.Advice;
import loginkata.xray.split.Cut;

/** For the terminal: a table of all classes, then those in focus at length. */
public final class TextReport {
    private static final int WIDTH = 100;
    private static final String ROW = "%5s %5s %5s %6s  %s";

    private final Findings findings;
    private final List<String> lines = new ArrayList<>();

    private TextReport(Findings findings) {
        this.findings = findings;
    }

    public static List<String> of(Findings findings) {
        var report = new TextReport(findings);
        report.write();
        return report.lines.stream().map(TextReport::printable).toList();
    }

    /** A file's name may hold anything, and so may the text that a parser quotes. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    private void write() {
        lines.add(findings.headline());
        if (findings.classes().isEmpty()) {
            lines.add("Add --all, or name a file, to look into classes that are not flagged.");
            return;
        }
        heading(ROW.formatted("WMC", "ATFD", "TCC", "Lines", "Class"));
        findings.classes().forEach(advice -> row(advice.metrics()));
        findings.focus().stream()
                .filter(advice -> advice.equals(findings.focus().get(0))
                        || !advice.suggestions().isEmpty())
                .forEach(this::details);
        if (findings.focus().size() < findings.classes().size()) {
            heading("For another class, add its file to the command. --json and --out FILE.html hold them all.");
        }
    }

    private void row(ClassMetrics metrics) {
        String name = metrics.name() + (metrics.godClass() ? "" : " (not flagged)") + "  " + metrics.file() + ":"
                + metrics.line();
        lines.add(ROW.formatted(metrics.wmc(), metrics.atfd(), Wording.decimal(metrics.tcc()), metrics.lines(), name));
    }

    private void details(Advice advice) {
        ClassMetrics metrics = advice.metrics();
        heading(metrics.name() + (metrics.godClass() ? " is a god class" : " is not flagged"));
        Wording.figures(metrics, findings.thresholds()).forEach(figure -> wrap("  ", figure));
        if (advice.suggestions().isEmpty()) {
            heading("  " + Wording.whyNoCut(advice));
        }
        for (int rank = 1; rank <= advice.suggestions().size(); rank++) {
            suggestion(rank, advice.suggestions().get(rank - 1));
        }
        list(
                "Candidate interfaces",
                advice.interfaces().stream().map(Wording::role).toList());
        list(
                "Candidate value objects",
                advice.valueObjects().stream().map(Wording::clump).toList());
        if (!advice.plan().cuts().isEmpty()) {
            List<String> names = advice.plan().cuts().stream().map(Cut::name).toList();
            lines.add("");
            wrap(
                    "  ",
                    "Easiest first: " + String.join(", ", names)
                            + ". --out FILE.md writes this as a Mikado checklist.");
        }
    }

    private void suggestion(int rank, Cut cut) {
        heading("  " + rank + ". " + cut.name() + " (" + Wording.size(cut) + ")");
        members("     Fields   ", cut, Member.Kind.FIELD);
        members("     Methods  ", cut, Member.Kind.METHOD);
        members("     Types    ", cut, Member.Kind.TYPE);
        wrap("     Why      ", String.join(" ", cut.evidence()));
        wrap("     Price    ", Wording.price(cut.price()));
    }

    private void members(String label, Cut cut, Member.Kind kind) {
        List<Member> members =
                cut.members().stream().filter(member -> member.kind() == kind).toList();
        if (!members.isEmpty()) {
            wrap(label, Wording.all(members));
        }
    }

    private void list(String title, List<String> items) {
        if (!items.isEmpty()) {
            heading("  " + title);
            items.forEach(item -> wrap("   - ", item));
        }
    }

    private void heading(String text) {
        lines.add("");
        lines.add(text);
    }

    private void wrap(String label, String text) {
        var line = new StringBuilder(label);
        for (String word : text.split(" ", -1)) {
            if (line.length() > label.length() && line.length() + word.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(label.length()));
            }
            line.append(word).append(' ');
        }
        lines.add(line.toString().stripTrailing());
    }
}
