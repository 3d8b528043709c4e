package loginkata.coach.saves;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.Spelling;

/** The scenarios and test outputs that a command line names: by name, by topic, or by a path that the shell completed. */
record Selection(Set<String> names, List<Received> outputs) {
    /** No word selects them all. */
    static Selection of(List<String> words, List<Scenario> scenarios, List<Received> received) {
        List<String> all = scenarios.stream().map(Scenario::name).toList();
        var names = new HashSet<>(words.isEmpty() ? all : List.of());
        for (String word : words) {
            String wanted = word.replace('\\', '/')
                    .replaceFirst("^(.*/)?scenarios/", "")
                    .replaceFirst("(\\.scenario|\\.approved\\.txt|/)$", "");
            List<String> found = all.stream()
                    .filter(name -> name.equals(wanted) || name.startsWith(wanted + "/") || name.endsWith("/" + wanted))
                    .toList();
            if (found.isEmpty() && received.stream().noneMatch(output -> output.goesBy(word))) {
                List<String> known = Stream.concat(
                                all.stream(), received.stream().map(Received::name))
                        .toList();
                throw Problem.usage("There is no scenario \"" + word
                        + "\", and no such test with a new output, so nothing was approved. The nearest is "
                        + Spelling.nearest(wanted, known) + ".");
            }
            names.addAll(found);
        }
        return new Selection(
                names,
                received.stream()
                        .filter(output -> words.isEmpty() || words.stream().anyMatch(output::goesBy))
                        .toList());
    }

    boolean includes(String scenario) {
        return names.contains(scenario);
    }
}
