package loginkata.coach.play;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import loginkata.coach.Lines;
import loginkata.coach.Terminal;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.race.Pair;
import loginkata.net.race.Race;
import loginkata.net.race.Races;
import loginkata.net.scenario.Scenario;

/** Looks for a race in the overlap with which these commands end. */
record Overlapping(Version version, String commands) implements Job<Races.Result> {
    @Override
    public Races.Result run(Host host) {
        List<Pair> pairs = Pair.in(Scenario.parse("", "", commands));
        return Races.run(
                Backstage.stageIn(host),
                Races.probed(version.build().loader()),
                List.of(pairs.get(pairs.size() - 1)),
                pair -> host.begin(pair.toString()));
    }

    static List<String> text(Races.Result result, Terminal terminal) {
        if (!result.races().isEmpty()) {
            return story("A race:", terminal::bad, result.mostTelling());
        }
        String passed = "No race in " + Lines.count(result.overlaps(), "overlap");
        return result.freedoms().isEmpty()
                ? List.of("  " + terminal.good(passed + "."))
                : story(
                        passed + ". This one ends as neither order does, in a way that is allowed:",
                        terminal::warn,
                        result.freedoms().get(0));
    }

    private static List<String> story(String headline, UnaryOperator<String> paint, Race race) {
        List<String> lines = new ArrayList<>(Lines.wrapped("  ", headline, Lines.WIDTH));
        lines.replaceAll(paint);
        lines.addAll(Lines.wrapped("  ", race.account(), Lines.WIDTH));
        race.evidence().forEach(line -> lines.add("  " + Lines.safe(line)));
        return lines;
    }
}
