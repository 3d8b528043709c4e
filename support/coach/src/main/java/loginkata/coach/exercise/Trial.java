package loginkata.coach.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Tests the learner's tests: they must pass on the code as it is and on harmless changes, and fail on each fault. */
record Trial(Variant asItIs, List<Variant> faults, List<Variant> harmless) {
    /** The learner's JUnit tests, or their scenarios. */
    interface Suite {
        /** What its first failure says, if it fails. */
        Optional<String> failureOn(Variant application);
    }

    Ruling of(Suite suite) {
        Optional<String> failure = suite.failureOn(asItIs);
        if (failure.isPresent()) {
            return new Ruling.Failing(failure.get());
        }
        // In a fixed order, a test could count its runs and fail on the right ones.
        List<Variant> shuffled = new ArrayList<>(faults);
        shuffled.addAll(harmless);
        Collections.shuffle(shuffled);
        // The compiler works ahead of the tests. If it fails there, it fails again below.
        var unused = CompletableFuture.runAsync(() -> shuffled.forEach(Variant::build));
        var failures = new HashMap<Variant, String>();
        shuffled.forEach(variant -> suite.failureOn(variant).ifPresent(found -> failures.put(variant, found)));

        List<Ruling.FalseAlarm> alarms = new ArrayList<>();
        for (Variant change : harmless) {
            String alarm = failures.get(change);
            if (alarm != null) {
                alarms.add(new Ruling.FalseAlarm(change, alarm));
            }
        }
        return new Ruling.Scored(
                faults.stream().filter(fault -> !failures.containsKey(fault)).toList(), alarms);
    }
}
