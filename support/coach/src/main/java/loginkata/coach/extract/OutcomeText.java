package loginkata.coach.extract;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.extract.Outcome;
import loginkata.extract.Report;
import loginkata.extract.text.Change;

/** For people: the diff, then what moved and what is left to do. */
record OutcomeText(Terminal terminal, Outcome outcome) {
    /** As seen from the current folder, with the slashes that git wants. */
    static String name(Change change) {
        Path here = Path.of("").toAbsolutePath();
        Path file = change.path();
        return (file.startsWith(here) ? here.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    static Stream<String> diff(Outcome outcome) {
        return outcome.changes().stream().flatMap(change -> change.diff(name(change)).stream());
    }

    void print(boolean applied) {
        if (!applied && !outcome.changes().isEmpty()) {
            // A patch ends its lines with a bare line feed on every system.
            diff(outcome).forEach(line -> terminal.out().print(terminal.diff(line) + "\n"));
            terminal.line("");
        }
        outcome.cuts().forEach(this::print);
        String files = Lines.count(outcome.changes().size(), "file");
        if (outcome.changes().isEmpty()) {
            terminal.line("Nothing can move safely, so nothing was written.");
        } else if (applied) {
            terminal.line(terminal.good("Wrote " + files + ":"));
            outcome.changes().forEach(change -> terminal.line("  " + name(change)));
        } else {
            terminal.line("Nothing was written. Add --apply to write " + files + ".");
        }
    }

    private void print(Report cut) {
        int wanted = cut.moved().size() + cut.left().size();
        terminal.line(terminal.bold(cut.name() + " takes " + cut.moved().size() + " of " + Lines.count(wanted, "member")
                + " from " + outcome.owner() + "."));
        list("Moved:   ", cut.moved());
        list("Ties:    ", cut.ties());
        list("Opened:  ", cut.opened());
        list("Removed: ", cut.removed());
        if (cut.backReference()) {
            terminal.line("  " + cut.name() + " refers back to " + outcome.owner() + " until its ties are cut.");
        }
        prerequisites("Before the rest can move:", cut.left());
        prerequisites("Before the other delegates can go:", cut.kept());
        terminal.line("");
    }

    private void list(String label, List<String> items) {
        if (!items.isEmpty()) {
            Lines.wrapped("  " + label, String.join(", ", items), Lines.WIDTH).forEach(terminal::line);
        }
    }

    /** As items of a Mikado checklist. */
    private void prerequisites(String title, List<Report.Left> items) {
        if (!items.isEmpty()) {
            terminal.line("  " + terminal.warn(title));
        }
        items.stream()
                .collect(Collectors.groupingBy(
                        Report.Left::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(Report.Left::member, Collectors.joining(", "))))
                .forEach((reason, members) -> Lines.wrapped("  - [ ] ", members + ": " + reason, Lines.WIDTH)
                        .forEach(terminal::line));
    }
}
