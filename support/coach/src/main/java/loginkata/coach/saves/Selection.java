package loginkata.coach.saves;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import loginkata.coach.Problem;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.Spelling;

/** The scenarios that a command line names: by name, by topic, or by a path that the shell completed. */
record Selection(Set<String> names) {
    /** No word selects them all. */
    static Selection of(List<String> words, List<Scenario> scenarios) {
        List<String> all = scenarios.stream().map(Scenario::name).toList();
        var names = new HashSet<>(words.isEmpty() ? all : List.of());
        for (String word : words) {
            String wanted = word.replace('\\', '/')
                    .replaceFirst("^(.*/)?scenarios/", "")
                    .replaceFirst("(\\.scenario|\\.approved\\.txt|/)$", "");
            List<String> found = all.stream()
                    .filter(name -> name.equals(wanted) || name.startsWith(wanted + "/") || name.endsWith("/" + wanted))
                    .toList();
            if (found.isEmpty()) {
                throw Problem.usage("There is no scenario \"" + word + "\", so nothing was approved. The nearest is "
                        + Spelling.nearest(wanted, all) + ".");
            }
            names.addAll(found);
        }
        return new Selection(names);
    }

    boolean includes(String scenario) {
        return names.contains(scenario);
    }
}
