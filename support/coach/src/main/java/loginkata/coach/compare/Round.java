package loginkata.coach.compare;

import java.io.Serializable;
import java.util.function.Function;
import loginkata.coach.play.Backstage;
import loginkata.coach.play.Version;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.Stage;
import loginkata.net.compare.Comparison;
import loginkata.net.compare.Counterexample;
import loginkata.net.scenario.Scenario;
import loginkata.platform.Application;

/** Some scenarios of a comparison, played in the worker. A worker serves one pair of versions, and keeps them warm. */
record Round(Version first, Version second, long seed, int runs) implements Job<Round.Result> {
    sealed interface Result extends Serializable {}

    record Same() implements Result {}

    /** @param alone whether they also differ when this scenario is the first that they play */
    record Differing(long seed, String scenario, String first, String second, boolean alone) implements Result {}

    /** Who was playing what. It is the worker's step, which is all that is left of a worker that dies. */
    record Playing(String version, String scenario) {
        static Playing from(String step) {
            String[] parts = step.split("\n", 2);
            return new Playing(parts[0], parts.length == 2 ? parts[1] : "");
        }

        String step() {
            return version + "\n" + scenario;
        }
    }

    @Override
    public Result run(Host host) {
        Stage stage = Backstage.stageIn(host);
        return host.keep(
                        Comparison.class, () -> new Comparison(player(first, stage, host), player(second, stage, host)))
                .search(seed, runs)
                .map(found -> differing(found, stage, host))
                .orElseGet(Same::new);
    }

    private Result differing(Counterexample found, Stage stage, Host host) {
        Scenario scenario = found.scenario();
        String one = player(first, stage, host).apply(scenario);
        String other = player(second, stage, host).apply(scenario);
        return new Differing(found.seed(), scenario.text(), found.first(), found.second(), !one.equals(other));
    }

    private static Function<Scenario, String> player(Version version, Stage stage, Host host) {
        host.begin(new Playing(version.name(), "").step());
        Application application = version.load();
        return scenario -> {
            host.begin(new Playing(version.name(), "# " + scenario.name() + "\n" + scenario.text()).step());
            return stage.play(scenario, application);
        };
    }
}
