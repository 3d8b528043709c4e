package loginkata.coach.strength;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import loginkata.coach.Problem;
import loginkata.coach.build.Build;
import loginkata.coach.build.Javac;
import loginkata.coach.series.Series;
import loginkata.coach.series.SourceTree;
import loginkata.net.Applications;
import loginkata.net.Stage;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;

/** The legacy application, and one more for each trap. Compiling them takes seconds, so keep this and reuse it. */
public final class Traps {
    private final Application legacy;
    private final Map<Trap, Application> sprung = new LinkedHashMap<>();

    public Traps(Javac javac) {
        this(javac, Trap.bundled());
    }

    Traps(Javac javac, List<Trap> traps) {
        SourceTree source = Series.bundled().treeAt(0);
        legacy = load("The legacy code", javac.compile(source));
        for (Trap trap : traps) {
            sprung.put(trap, load(trap.name(), javac.compile(trap.patch().applyTo(source))));
        }
    }

    public List<Trap> all() {
        return List.copyOf(sprung.keySet());
    }

    /** The traps that play every one of these scenarios exactly as the legacy code does. */
    public List<Trap> missedBy(Stage stage, List<Scenario> scenarios) {
        var missed = new LinkedHashMap<>(sprung);
        for (Scenario scenario : scenarios) {
            String expected = stage.play(scenario, legacy);
            missed.values().removeIf(trapped -> !stage.play(scenario, trapped).equals(expected));
            if (missed.isEmpty()) {
                break;
            }
        }
        return List.copyOf(missed.keySet());
    }

    private static Application load(String name, Build build) {
        if (!build.ok()) {
            throw Problem.found(name + " does not compile: " + build.errors().get(0));
        }
        return Applications.load(build.loader());
    }
}
