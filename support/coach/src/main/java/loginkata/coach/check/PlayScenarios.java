package loginkata.coach.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import loginkata.coach.build.Build;
import loginkata.coach.check.Behaviour.Change;
import loginkata.coach.check.Script.Scene;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.Applications;
import loginkata.net.Difference;
import loginkata.net.Stage;
import loginkata.net.scenario.ScenarioException;

/** Plays every scenario as JUnit would: in order of name, with one set of classes for all. */
record PlayScenarios(Build build) implements Job<Behaviour> {
    private static final int MAX_TRANSCRIPT = 100_000;

    /** A new scenario says nothing about the last edit, so it comes after those that changed. */
    private static final Comparator<Change> MOST_TELLING_FIRST =
            Comparator.comparing(Change::isNew).thenComparing(Change::difference, Difference.SHORTEST_FIRST);

    @Override
    public Behaviour run(Host host) {
        try {
            return play(Script.of(host), host);
        } catch (ScenarioException e) {
            return new Behaviour.Unplayable(String.valueOf(e.getMessage()));
        }
    }

    private Behaviour play(Script script, Host host) {
        ClassLoader classes = build.loader();
        List<Change> changes = new ArrayList<>();
        for (Scene scene : script.scenes()) {
            String name = scene.scenario().name();
            host.begin(name);
            String transcript = script.stage().play(scene.scenario(), Applications.load(classes));
            if (transcript.length()
                    > MAX_TRANSCRIPT + scene.approved().orElse("").length()) {
                return new Behaviour.Stopped(
                        name, "made the transcript grow by over 100,000 characters", host.output());
            }
            scene.differenceTo(transcript)
                    .ifPresent(found -> changes.add(new Change(name, found.approved(), transcript, host.output())));
        }
        if (changes.isEmpty()) {
            return new Behaviour.Same();
        }
        changes.sort(MOST_TELLING_FIRST);
        return passesAlone(changes.get(0), script, host)
                ? new Behaviour.Changed(changes, true, leakingFields(script.stage(), classes))
                : new Behaviour.Changed(changes, false, List.of());
    }

    private boolean passesAlone(Change change, Script script, Host host) {
        Scene scene = script.scenes().stream()
                .filter(candidate -> candidate.scenario().name().equals(change.scenario()))
                .findFirst()
                .orElseThrow();
        host.begin(change.scenario());
        return scene.differenceTo(script.stage().play(scene.scenario(), Applications.load(build.loader())))
                .isEmpty();
    }

    /** Starting resets all that the application holds, so used classes should then look like new ones. */
    private List<String> leakingFields(Stage stage, ClassLoader used) {
        return staticsAfterStart(stage, used).differingFrom(staticsAfterStart(stage, build.loader()));
    }

    private StaticFields staticsAfterStart(Stage stage, ClassLoader classes) {
        stage.start(Applications.load(classes));
        return Applications.withContext(
                classes, () -> new StaticFields(build.classes().keySet(), classes));
    }
}
