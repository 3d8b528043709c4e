package loginkata.coach.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import loginkata.coach.Lines;
import loginkata.coach.series.SourceTree;

/** The goals that all exercises about writing tests have in common, in words. */
final class Scores {
    private static final int DETAIL_WIDTH = Lines.WIDTH - 4;
    private static final int FAILURE_LINES = 3;

    private Scores() {}

    static Goal untouched(SourceTree given, SourceTree now) {
        String goal = "The code in src/main is as you found it";
        var before = given.mainJava();
        var after = now.mainJava();
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(path -> !Objects.equals(before.get(path), after.get(path)))
                .findFirst()
                .map(path -> open(goal, wrapped("Take back your change to " + path)))
                .orElse(new Goal(true, goal));
    }

    static List<String> slipsThrough(Variant fault) {
        return Stream.concat(wrapped("Slips through: " + fault.title()).stream(), fault.detail().stream())
                .toList();
    }

    static Goal harmless(Trial trial, List<Ruling.FalseAlarm> alarms) {
        int all = trial.harmless().size();
        String score = "Harmless changes that pass: " + (all - alarms.size()) + " of " + all;
        if (alarms.isEmpty()) {
            return new Goal(true, score);
        }
        Ruling.FalseAlarm first = alarms.get(0);
        return open(
                score,
                Stream.concat(wrapped("False alarm: " + first.change().title()).stream(), quoted(first.failure()))
                        .toList());
    }

    /** Of a difference, the first line that is new must show too. */
    static Stream<String> quoted(String failure) {
        List<String> all = failure.lines().filter(line -> !line.isBlank()).toList();
        List<String> shown = new ArrayList<>(all.stream().limit(FAILURE_LINES).toList());
        all.stream()
                .filter(line -> line.startsWith("+ "))
                .findFirst()
                .filter(line -> !shown.contains(line))
                .ifPresent(shown::add);
        if (shown.size() < all.size()) {
            shown.add("...");
        }
        return shown.stream();
    }

    static List<String> wrapped(String sentence) {
        return Lines.wrapped("", sentence, DETAIL_WIDTH);
    }

    static Goal open(String goal, List<String> detail) {
        return goal(false, goal, detail);
    }

    static Goal goal(boolean met, String goal, List<String> detail) {
        return new Goal(met, detail.isEmpty() ? goal : goal + "\n" + String.join("\n", detail));
    }
}
