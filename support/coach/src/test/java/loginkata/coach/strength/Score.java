package loginkata.coach.strength;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The result of a run of PIT on a tree with the {@link Plant}, and whether it is good enough. */
final class Score {
    private static final int LEAST_PERCENT = 98;

    private final List<Mutant> planted;
    private final List<Mutant> real;

    Score(List<Mutant> mutants) {
        planted = mutants.stream()
                .filter(mutant -> mutant.file().equals(Plant.FILE))
                .toList();
        real = mutants.stream()
                .filter(mutant -> !mutant.file().equals(Plant.FILE))
                .toList();
    }

    /** The listed survivors come by {@link Mutant#name}, once for each mutant. */
    List<String> faults(List<String> listed) {
        List<String> faults = new ArrayList<>();
        if (planted.size() < 2
                || !planted.stream().allMatch(mutant -> mutant.status().equals("SURVIVED"))) {
            faults.add("The planted mutants did not all survive, so the score is not real: " + planted);
        }
        if (real.isEmpty() || 100 * killed() < LEAST_PERCENT * (long) real.size()) {
            faults.add("Under " + LEAST_PERCENT + "%: " + this);
        }
        List<String> unmatched = new ArrayList<>(listed);
        for (Mutant mutant : real) {
            if (!mutant.killed() && !unmatched.remove(mutant.name())) {
                faults.add(mutant.status() + ". Add a scenario, or list why nothing can observe it:\n" + mutant.name()
                        + "\n");
            }
        }
        unmatched.forEach(name -> faults.add("No longer a survivor. Take it off the list:\n" + name + "\n"));
        return faults;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%d of %d mutants killed (%.1f%%)", killed(), real.size(), 100.0 * killed() / real.size());
    }

    private long killed() {
        return real.stream().filter(Mutant::killed).count();
    }
}
