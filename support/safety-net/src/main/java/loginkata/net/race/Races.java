package loginkata.net.race;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
     * @param races one for each pair that has one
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
        List<Actor> actors(Pair pair, List<Runner> runners) {
            return List.of(
                    new Actor(runners.get(0), pair.first().text(), first),
                    new Actor(runners.get(1), pair.second().text(), second));
        }
    }

    /** One order of a pair, with the position and the points of the request that led in it. */
    private record Serial(Outcome outcome, int leader, List<Point> points) {
        List<Point> stops() {
            return IntStream.range(0, points.size())
                    .filter(i -> i == 0 || !points.get(i).isHeldWith(points.get(i - 1)))
                    .mapToObj(points::get)
                    .toList();
        }
    }

    private record Finding(Race race, boolean isClear) {}

    private final Stage stage;
    private final Application application;
    private final Consumer<Pair> beforeEachRun;
    private final List<Runner> runners;
    private final Cast cast = new Cast();
    private final List<Race> races = new ArrayList<>();
    private final List<Race> freedoms = new ArrayList<>();
    private int overlaps;

    private Races(Stage stage, Application application, Consumer<Pair> beforeEachRun, List<Runner> runners) {
        this.runners = runners;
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
        try (var one = new Runner();
                var other = new Runner()) {
            return new Races(stage, application, beforeEachRun, List.of(one, other)).run(pairs);
        } finally {
            Probe.reportTo(null);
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
        List<Finding> found = new ArrayList<>(search(orders, asWritten, reversed));
        if (found.stream().noneMatch(Finding::isClear) && !pair.first().equals(pair.second())) {
            found.addAll(search(orders, reversed, asWritten));
        }
        Stream.concat(found.stream().filter(Finding::isClear), found.stream())
                .findFirst()
                .ifPresent(finding -> races.add(finding.race()));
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

    /** Holds one request of the pair at each of its points in turn, until there is a race that is clear to tell. */
    private List<Finding> search(Orders orders, Serial held, Serial other) {
        List<Finding> found = new ArrayList<>();
        Set<Point> covered = new HashSet<>();
        for (Point point : held.stops()) {
            for (boolean meet : point.mayMakeALock() ? List.of(true, false) : List.of(false)) {
                if (covered.contains(point)) {
                    continue;
                }
                overlaps++;
                Run run = setUp(orders.pair());
                List<Actor> actors = run.actors(orders.pair(), runners);
                var director = new Director(cast, run.gates(), actors.get(held.leader()), actors.get(other.leader()));
                Director.Take take = director.overlapAt(point, other.points(), meet);
                judge(orders, take, actors)
                        .ifPresent(race -> found.add(new Finding(race, take.plain() || race.isDeadlock())));
                if (found.stream().anyMatch(Finding::isClear)) {
                    return found;
                }
                covered.addAll(take.alike());
            }
        }
        return found;
    }

    private Optional<Race> judge(Orders orders, Director.Take take, List<Actor> actors) {
        List<String> commands = orders.pair().commands();
        if (!take.finished()) {
            return Optional.of(new Race(commands, take.account(), List.of()));
        }
        Outcome outcome =
                Outcome.of(orders.pair(), actors.get(0).answers(), actors.get(1).answers(), stage.aftermath());
        if (!orders.pair().judged() || orders.explain(outcome)) {
            return Optional.empty();
        }
        Orders free = orders.withFreedoms();
        if (!free.explain(outcome.withFreedoms())) {
            return Optional.of(new Race(commands, take.account(), free.evidenceAgainst(outcome.withFreedoms())));
        }
        if (freedoms.stream().noneMatch(used -> used.commands().equals(commands))) {
            freedoms.add(new Race(commands, take.account(), orders.evidenceAgainst(outcome)));
        }
        return Optional.empty();
    }

    private Run setUp(Pair pair) {
        beforeEachRun.accept(pair);
        cast.beginRun();
        var gates = new Gates(cast);
        Probe.reportTo(gates);
        Edge edge = stage.start(platform -> Applications.withContext(
                application.getClass().getClassLoader(),
                () -> application.start(new GatedPlatform(gates).around(platform))));
        pair.setUp().forEach(line -> stage.play(line, edge));
        return new Run(
                gates,
                stage.prepare(pair.first().command(), edge),
                stage.prepare(pair.second().command(), edge));
    }
}
