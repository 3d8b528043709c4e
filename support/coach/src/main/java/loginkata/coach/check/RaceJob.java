package loginkata.coach.check;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.race.Pair;
import loginkata.net.race.Races;
import loginkata.net.scenario.ScenarioException;
import loginkata.net.scenario.ScenarioFolder;

/** Overlaps the same pairs as JUnit would. It reads the scenarios itself, as the worker may be a new one. */
record RaceJob(Build build, String scenarios) implements Job<RaceVerdict> {
    @Override
    public RaceVerdict run(Host host) {
        try {
            var pairs = Pair.chosenAnd(new ScenarioFolder(Path.of(scenarios)).scenarios());
            return new RaceVerdict.Ran(Races.run(Script.of(host).stage(), Races.probed(build.loader()), pairs, pair -> {
                if (host.isCalledOff()) {
                    throw new CancellationException();
                }
                host.begin(pair.toString());
            }));
        } catch (CancellationException calledOff) {
            return new RaceVerdict.Stopped("", "was not run to the end, as a newer check began");
        } catch (ScenarioException e) {
            return new RaceVerdict.Stopped("", "could not be set up: " + e.mistake());
        }
    }
}
