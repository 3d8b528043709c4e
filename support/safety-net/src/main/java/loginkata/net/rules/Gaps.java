package loginkata.net.rules;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import loginkata.net.rules.Operands.Origin;
import org.objectweb.asm.Label;

/** Which places a method has tested for being empty. A test covers the code up to where its branches meet again. */
final class Gaps {
    private final Map<Origin, Set<Label>> branchesAhead = new HashMap<>();
    private final Set<Label> passed = new HashSet<>();

    void test(Origin place) {
        branchesAhead.putIfAbsent(place, new HashSet<>());
    }

    void jumpTo(Label target) {
        if (!passed.contains(target)) {
            branchesAhead.values().forEach(labels -> labels.add(target));
        }
    }

    /** A branch that returns never meets the others. */
    void leave() {
        jumpTo(new Label());
    }

    void pass(Label label) {
        passed.add(label);
        branchesAhead.values().removeIf(labels -> labels.remove(label) && labels.isEmpty());
    }

    boolean include(Origin place) {
        return !branchesAhead.getOrDefault(place, Set.of()).isEmpty();
    }
}
