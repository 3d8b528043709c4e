package loginkata.net.compare;

import java.util.Optional;
import java.util.function.Function;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;

/** Two applications that should behave alike. */
public final class Comparison {
    private final Function<Scenario, String> first;
    private final Function<Scenario, String> second;

    /** They take turns on one stage. */
    public Comparison(Stage stage, Application first, Application second) {
        this(scenario -> stage.play(scenario, first), scenario -> stage.play(scenario, second));
    }

    /** Each function plays a scenario and returns its transcript. */
    public Comparison(Function<Scenario, String> first, Function<Scenario, String> second) {
        this.first = first;
        this.second = second;
    }

    /** Plays the scenarios of {@code seed}, {@code seed + 1} and so on, and shrinks the first that differs. */
    public Optional<Counterexample> search(long seed, int runs) {
        if (runs < 1) {
            throw new IllegalArgumentException("A comparison of " + runs + " scenarios would check nothing.");
        }
        for (int run = 0; run < runs; run++) {
            Optional<Counterexample> found = play(seed + run, RandomScenario.of(seed + run));
            if (found.isPresent()) {
                return found.map(this::shrunk);
            }
        }
        return Optional.empty();
    }

    /** An application that leaks state may not differ twice, and then the long scenario is all there is to show. */
    private Counterexample shrunk(Counterexample found) {
        Scenario small = Shrinker.shrink(
                found.scenario(), candidate -> play(found.seed(), candidate).isPresent());
        return play(found.seed(), small).orElse(found);
    }

    private Optional<Counterexample> play(long seed, Scenario scenario) {
        String one = first.apply(scenario);
        String other = second.apply(scenario);
        return one.equals(other) ? Optional.empty() : Optional.of(new Counterexample(seed, scenario, one, other));
    }
}
