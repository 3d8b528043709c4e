package loginkata.coach.check;

import java.util.List;

/** What the learner's own tests showed, for people. */
record TestsText(Page page) {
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
        lines.addAll(page.quote(first.test() + " " + first.message()));
        return lines;
    }
}
