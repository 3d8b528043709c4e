package loginkata.coach.check;

import java.util.List;
import loginkata.coach.Launcher;
import loginkata.coach.Lines;

/** What the learner's own tests showed, for people. */
record TestsText(Page page) {
    private static final int MAX_QUOTED_LINES = 8;

    List<String> lines(OwnTests tests) {
        if (tests instanceof OwnTests.NotCompiling broken) {
            return page.errors("Your tests do not compile", broken.errors());
        }
        if (!(tests instanceof OwnTests.Ran ran)) {
            return tests instanceof OwnTests.Running
                    ? List.of(page.terminal().faint("  Your tests are running."))
                    : List.of();
        }
        if (!ran.failed()) {
            return page.good("Your tests: " + ran.passed() + " passed.");
        }
        OwnTests.Failure first = ran.failures().get(0);
        List<String> lines = page.bad("Your tests: " + ran.failures().size() + " failed, " + ran.passed() + " passed.");
        lines.addAll(quote(first.test() + " " + first.message()));
        return lines;
    }

    /** The last line stays, as it often says what to do. */
    private List<String> quote(String message) {
        List<String> all = message.lines().filter(line -> !line.isBlank()).toList();
        List<String> lines = Lines.quoted(all.subList(0, all.size() - 1), MAX_QUOTED_LINES, page.terminal()::diff);
        lines.add("  " + page.terminal().diff(Lines.safe(Launcher.asTyped(all.get(all.size() - 1)))));
        return lines;
    }
}
