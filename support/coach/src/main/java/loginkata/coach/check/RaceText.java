package loginkata.coach.check;

import static java.util.function.UnaryOperator.identity;

import java.util.List;
import loginkata.coach.Lines;
import loginkata.net.race.Race;
import loginkata.net.race.Races;

/** What the races showed, for people. */
record RaceText(Page page) {
    private static final int MAX_COMMANDS = 6;

    List<String> lines(RaceVerdict verdict) {
        if (verdict instanceof RaceVerdict.Ran ran) {
            return ran.failed()
                    ? story(ran.result())
                    : page.good("No race in " + Lines.count(ran.result().pairs(), "pair") + " of requests at once.");
        } else if (verdict instanceof RaceVerdict.Stopped stopped) {
            return page.bad(stopped.sentence());
        }
        return verdict instanceof RaceVerdict.Running
                ? List.of(page.terminal().faint("  The races are running."))
                : List.of();
    }

    private List<String> story(Races.Result result) {
        Race race = result.mostTelling();
        int failed = result.races().size();
        List<String> lines = page.bad(
                race.isDeadlock()
                        ? "Two requests at once end in a deadlock."
                        : "Two requests at once race, in " + failed + " of " + result.pairs() + " pairs."
                                + (failed > 1 ? " The first:" : ""));
        List<String> commands = race.commands();
        int skipped = Math.max(0, commands.size() - MAX_COMMANDS);
        if (skipped > 0) {
            lines.add("  ... " + Lines.count(skipped, "command"));
        }
        commands.stream().skip(skipped).forEach(command -> lines.add("  > " + Lines.safe(command)));
        lines.addAll(page.paragraph("  ", race.account(), identity()));
        race.evidence().forEach(line -> lines.add("  " + Lines.safe(line)));
        return lines;
    }
}
