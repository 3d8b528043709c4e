package loginkata.net.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import loginkata.net.scenario.Command;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioException;

/** Cuts a scenario down until no line, pair of lines or option can go without losing what it shows. */
final class Shrinker {
    private final Predicate<Scenario> shows;
    private Scenario best;

    private Shrinker(Scenario scenario, Predicate<Scenario> shows) {
        this.best = scenario;
        this.shows = shows;
    }

    static Scenario shrink(Scenario scenario, Predicate<Scenario> shows) {
        var shrinker = new Shrinker(scenario, shows);
        Scenario before;
        do {
            before = shrinker.best;
            shrinker.dropRuns();
            shrinker.joinWaits();
            shrinker.dropWords();
            shrinker.dropPairs();
        } while (!shrinker.best.equals(before));
        return shrinker.best;
    }

    /** From the end, because what follows the difference always goes. */
    private void dropRuns() {
        for (int length = Math.max(1, size() / 2); length > 0; length /= 2) {
            for (int end = size(); end >= length; end -= length) {
                List<String> lines = lines();
                lines.subList(end - length, end).clear();
                keepIfItShows(lines);
            }
        }
    }

    /** Such as a {@code fail} and its {@code mend}, of which neither can go alone. */
    private void dropPairs() {
        for (int second = size() - 1; second > 0; second--) {
            for (int first = 0; first < second; first++) {
                List<String> lines = lines();
                lines.remove(second);
                lines.remove(first);
                if (keepIfItShows(lines)) {
                    return;
                }
            }
        }
    }

    private void joinWaits() {
        for (int i = size() - 1; i > 0; i--) {
            if (best.lines().get(i - 1).command() instanceof Command.Wait first
                    && best.lines().get(i).command() instanceof Command.Wait second) {
                List<String> lines = lines();
                lines.remove(i);
                long seconds = first.duration().plus(second.duration()).toSeconds();
                lines.set(i - 1, "wait " + Timeline.span(seconds));
                keepIfItShows(lines);
            }
        }
    }

    /** An option is two words and a password is one. The command and its subject stay. */
    private void dropWords() {
        for (int i = 0; i < size(); i++) {
            for (int length = 2; length > 0; length--) {
                for (int end = wordsOf(i).size(); end - length >= 2; ) {
                    List<String> words = wordsOf(i);
                    words.subList(end - length, end).clear();
                    List<String> lines = lines();
                    lines.set(i, String.join(" ", words));
                    end -= keepIfItShows(lines) ? length : 1;
                }
            }
        }
    }

    private boolean keepIfItShows(List<String> lines) {
        try {
            Scenario candidate = Scenario.parse(best.name(), best.name(), String.join("\n", lines));
            if (shows.test(candidate)) {
                best = candidate;
                return true;
            }
            return false;
        } catch (ScenarioException notAScenario) {
            return false;
        }
    }

    private int size() {
        return best.lines().size();
    }

    private List<String> lines() {
        return new ArrayList<>(best.lines().stream().map(Line::text).toList());
    }

    private List<String> wordsOf(int line) {
        return new ArrayList<>(best.lines().get(line).words());
    }
}
