package loginkata.net.race;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import loginkata.net.Answer;
import loginkata.net.Applications;
import loginkata.net.Stage;
import loginkata.platform.Application;
import loginkata.platform.Edge;

/**
 * Overlaps pairs of requests at every point. The application is compared with itself, one request after the other, so a
 * deliberate change of behaviour is no race.
 */
public final class Races {
    /**
     * What was tried, and what was found.
     *
     * @param overlaps how many were run
     * @param races the first of each pair that has one
     * @param freedoms for each pair, the first overlap that passed only because of the two freedoms
     */
    public record Result(int pairs, int overlaps, List<Race> races, List<Race> freedoms) implements Serializable {
        /** The deadlock if there is one, and otherwise the first race. */
        public Race mostTelling() {
            return races.stream().filter(Race::isDeadlock).findFirst().orElse(races.get(0));
        }
    }

    /** A started application after a pair's set-up, with both requests ready. */
    private record Run(Gates gates, Supplier<List<Answer>> first, Supplier<List<Answer>> second) {
        List<Actor> actors(Pair pair) {
            return List.of(
                    new Actor(pair.first().text(), first),
                    new Actor(pair.second().text(), second));
        }
    }

    /** One order of a pair, with the position and the points of the request that led in it. */
    private record Serial(Outcome outcome, int leader, List<Point> points) {}

    private final Stage stage;
    private final Application application;
    private final Consumer<Pair> beforeEachRun;
    private final Cast cast = new Cast();
    private final List<Race> races = new ArrayList<>();
    private final List<Race> freedoms = new ArrayList<>();
    private int overlaps;

    private Races(Stage stage, Application application, Consumer<Pair> beforeEachRun) {
        this.stage = stage;
        this.application = application;
        this.beforeEachRun = beforeEachRun;
    }

    /** The application of this loader, with fresh static fields. It can also be held before it takes a lock. */
    public static Application probed(ClassLoader loader) {
        return Applications.load(new ProbingLoader(Applications.load(loader).getClass()));
    }

    /** Stops at a deadlock, whose threads may keep their locks for ever. The listener may throw to stop it sooner. */
    public static synchronized Result run(
            Stage stage, Application application, List<Pair> pairs, Consumer<Pair> beforeEachRun) {
        Thread thread = Thread.currentThread();
        ClassLoader usual = thread.getContextClassLoader();
        thread.setContextClassLoader(application.getClass().getClassLoader());
        try {
            return new Races(stage, application, beforeEachRun).run(pairs);
        } finally {
            Probe.reportTo(null);
            thread.setContextClassLoader(usual);
        }
    }

    private Result run(List<Pair> pairs) {
        int tried = 0;
        while (tried < pairs.size() && races.stream().noneMatch(Race::isDeadlock)) {
            check(pairs.get(tried++));
        }
        return new Result(tried, overlaps, List.copyOf(races), List.copyOf(freedoms));
    }

    private void check(Pair pair) {
        Serial asWritten = oneAfterTheOther(pair, false);
        Serial reversed = oneAfterTheOther(pair, true);
        var orders = new Orders(pair, asWritten.outcome(), reversed.outcome());
        if (survives(orders, asWritten, reversed) && !pair.first().equals(pair.second())) {
            survives(orders, reversed, asWritten);
        }
    }

    private Serial oneAfterTheOther(Pair pair, boolean reversed) {
        Run run = setUp(pair);
        run.gates().record();
        List<Answer> earlier = (reversed ? run.second() : run.first()).get();
        run.gates().open();
        List<Answer> later = (reversed ? run.first() : run.second()).get();
        return new Serial(
                Outcome.of(pair, reversed ? later : earlier, reversed ? earlier : later, stage.aftermath()),
                reversed ? 1 : 0,
                run.gates().reached());
    }

    /** Holds one request of the pair at each of its points in turn, until there is a race. */
    private boolean survives(Orders orders, Serial held, Serial other) {
        Set<Point> covered = new HashSet<>();
        for (Point point : held.points()) {
            for (boolean meet : point.mayMakeALock() ? List.of(true, false) : List.of(false)) {
                if (covered.contains(point)) {
                    continue;
                }
                overlaps++;
                Run run = setUp(orders.pair());
                List<Actor> actors = run.actors(orders.pair());
                var director = new Director(cast, run.gates(), actors.get(held.leader()), actors.get(other.leader()));
                Director.Take take = director.overlapAt(point, other.points(), meet);
                if (!judge(orders, take, actors)) {
                    return false;
                }
                covered.addAll(take.alike());
            }
        }
        return true;
    }

    private boolean judge(Orders orders, Director.Take take, List<Actor> actors) {
        List<String> commands = orders.pair().commands();
        if (!take.finished()) {
            races.add(new Race(commands, take.account(), List.of()));
            return false;
        }
        Outcome outcome =
                Outcome.of(orders.pair(), actors.get(0).answers(), actors.get(1).answers(), stage.aftermath());
        if (!orders.pair().judged() || orders.explain(outcome)) {
            return true;
        }
        Orders free = orders.withFreedoms();
        if (!free.explain(outcome.withFreedoms())) {
            races.add(new Race(commands, take.account(), free.evidenceAgainst(outcome.withFreedoms())));
            return false;
        }
        if (freedoms.stream().noneMatch(used -> used.commands().equals(commands))) {
            freedoms.add(new Race(commands, take.account(), orders.evidenceAgainst(outcome)));
        }
        return true;
    }

    private Run setUp(Pair pair) {
        beforeEachRun.accept(pair);
        cast.beginRun();
        var gates = new Gates(cast);
        Probe.reportTo(gates);
        Edge edge = stage.start(platform -> application.start(new GatedPlatform(gates).around(platform)));
        pair.setUp().forEach(line -> stage.play(line, edge));
        return new Run(
                gates,
                stage.prepare(pair.first().command(), edge),
                stage.prepare(pair.second().command(), edge));
    }
}
