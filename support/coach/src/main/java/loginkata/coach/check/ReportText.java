package loginkata.coach.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;

/** A report for people, in sections with an empty line between them. It fits a small terminal however much is wrong. */
public final class ReportText {
    private final Page page;

    public ReportText(Terminal terminal) {
        this(terminal, Lines.WIDTH);
    }

    public ReportText(Terminal terminal, int width) {
        page = new Page(terminal, Math.min(width, Lines.WIDTH));
    }

    public List<String> lines(Report report) {
        return Stream.concat(verdict(report).stream(), outlook(report).stream()).toList();
    }

    /** The part that is known before the races and the learner's own tests have run. */
    public List<String> verdict(Report report) {
        List<String> lines = new ArrayList<>(new BehaviourText(page).lines(report.behaviour(), report.scenarios()));
        report.structure().ifPresent(structure -> lines.addAll(new StructureText(page).ratchet(structure.ratchet())));
        report.warnings().forEach(warning -> lines.addAll(page.paragraph("! ", warning, page.terminal()::warn)));
        return lines;
    }

    /** The rest: races, own tests, progress and the next move. */
    public List<String> outlook(Report report) {
        List<String> lines = new ArrayList<>(races(report.races()));
        lines.addAll(tests(report.tests()));
        // The story of a race needs the room.
        if (!report.progress().milestones().isEmpty() && !report.races().failed()) {
            report.structure().ifPresent(structure -> lines.addAll(new StructureText(page).progress(structure)));
        }
        if (Checker.runs(report.behaviour()) && !report.races().failed()) {
            lines.addAll(new ExerciseText(page).lines(report));
        }
        lines.add("");
        lines.addAll(page.labelled("Next: ", NextMove.after(report), page.terminal()::bold));
        return lines;
    }

    public List<String> races(RaceVerdict races) {
        return new RaceText(page).lines(races);
    }

    public List<String> tests(OwnTests tests) {
        return new TestsText(page).lines(tests);
    }
}
