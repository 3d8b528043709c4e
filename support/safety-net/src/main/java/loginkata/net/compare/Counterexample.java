package loginkata.net.compare;

import loginkata.net.Difference;
import loginkata.net.scenario.Scenario;

/**
 * A scenario on which two applications differ.
 *
 * @param seed of the random scenario that it was shrunk from
 * @param first the first application's transcript
 * @param second the second application's transcript
 */
public record Counterexample(long seed, Scenario scenario, String first, String second) {
    public Difference difference() {
        return new Difference(scenario.name(), first, second);
    }

    /** Written for the message of a failed test. */
    @Override
    public String toString() {
        return "Seed " + seed + " shrinks to:\n" + scenario.text() + "\nFirst:\n" + first + "\nSecond:\n" + second;
    }
}
