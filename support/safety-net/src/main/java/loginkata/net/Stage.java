package loginkata.net;

import java.util.List;
import java.util.function.Supplier;
import loginkata.net.scenario.Command;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.Scenario;
import loginkata.net.scenario.ScenarioException;
import loginkata.platform.Application;
import loginkata.platform.Console;
import loginkata.platform.Edge;
import loginkata.platform.Reply;
import loginkata.platform.RequestContext;
import loginkata.platform.Session;
import loginkata.platform.sandbox.Effect;
import loginkata.platform.sandbox.Sandbox;
import loginkata.platform.sandbox.SandboxClock;

/** Plays commands against an application, on one thread. One stage serves any number of scenarios and applications. */
public final class Stage implements AutoCloseable {
    /**
     * How the world stands after some requests.
     *
     * @param effects since the last line that was played
     * @param rows those that differ from the sample data
     */
    public record Aftermath(List<Effect> effects, List<Session> sessions, List<String> rows) {}

    private final SandboxClock clock = SandboxClock.stopped();
    private final Transcript transcript = new Transcript();
    private final Sandbox sandbox = new Sandbox(clock, transcript::effect);

    /**
     * Plays a scenario from a fresh start and returns its transcript. What a command throws becomes a {@code crash}
     * line. What the start throws is passed on, as is an error after which the JVM cannot be trusted.
     */
    public String play(Scenario scenario, Application application) {
        Edge edge = start(application);
        var text = new StringBuilder();
        scenario.lines().forEach(line -> text.append(play(line, edge)));
        return text.toString();
    }

    /** Puts the world back to its sample data, and starts the application in it. */
    public Edge start(Application application) {
        sandbox.reset();
        transcript.take();
        return Applications.withContext(
                application.getClass().getClassLoader(), () -> application.start(sandbox.platform()));
    }

    /** Plays one more line against a started application and returns that line's part of the transcript. */
    public String play(Line line, Edge edge) {
        transcript.command(line.text());
        try {
            changeWorld(line.command());
        } catch (IllegalArgumentException e) {
            transcript.take();
            throw new ScenarioException(line.source(), line.number(), e);
        }
        for (Supplier<List<Answer>> request : requestsIn(line.command(), edge)) {
            List<Answer> answers = request.get();
            sandbox.reportRows();
            answers.forEach(transcript::answer);
            sandbox.reportLeaks();
        }
        return transcript.take();
    }

    /** A request that is ready to be sent, from any thread. Its envelopes are sealed now. */
    public Supplier<List<Answer>> prepare(Command request, Edge edge) {
        Supplier<List<Answer>> door = door(request, edge);
        return () -> {
            try {
                return Applications.withContext(edge.clients().getClass().getClassLoader(), door);
            } catch (RuntimeException | StackOverflowError | AssertionError e) {
                return List.of(Answer.crash(e));
            }
        };
    }

    /** What the prepared requests have left behind. Call it when they have ended. */
    public Aftermath aftermath() {
        sandbox.reportLeaks();
        List<String> rows = sandbox.changedRows();
        return new Aftermath(transcript.effects(), sandbox.sessions(), rows);
    }

    @Override
    public void close() {
        sandbox.close();
    }

    private void changeWorld(Command command) {
        if (command instanceof Command.Wait wait) {
            clock.skip(wait.duration());
        } else if (command instanceof Command.Fail fail) {
            sandbox.faults().failAfter(fail.part(), fail.afterCalls());
        } else if (command instanceof Command.Slow slow) {
            sandbox.faults().slow(slow.lookup(), slow.delay());
        } else if (command instanceof Command.Mend mend) {
            sandbox.faults().mend(mend.part());
        } else if (command instanceof Command.SetValue set) {
            sandbox.set(set.table(), set.key(), set.column(), set.value());
        } else if (command instanceof Command.SetTime set) {
            long seconds = set.fromNow()
                    .map(span -> clock.instant().plus(span).getEpochSecond())
                    .orElse(0L);
            sandbox.set(set.table(), set.key(), set.column(), seconds);
        }
    }

    private List<Supplier<List<Answer>>> requestsIn(Command command, Edge edge) {
        return command instanceof Command.Overlap overlap
                ? List.of(
                        prepare(overlap.first().command(), edge),
                        prepare(overlap.second().command(), edge))
                : List.of(prepare(command, edge));
    }

    private Supplier<List<Answer>> door(Command command, Edge edge) {
        if (command instanceof Command.Login login) {
            String user = login.userSealing().seal(login.user(), sandbox.envelope());
            String password = login.passwordSealing().seal(login.password(), sandbox.envelope());
            return () -> request(login.device(), () -> edge.clients().login(user, password));
        } else if (command instanceof Command.Logout logout) {
            return () -> request(logout.device(), edge.clients()::logout);
        } else if (command instanceof Command.Heartbeat heartbeat) {
            return () -> request(heartbeat.device(), edge.clients()::heartbeat);
        } else if (command instanceof Command.Admin admin) {
            return () -> type(edge.admin(), admin.command(), admin.arguments());
        } else if (command instanceof Command.Marketing marketing) {
            return () -> type(edge.marketing(), marketing.command(), marketing.arguments());
        } else if (command instanceof Command.Sweep) {
            return () -> {
                edge.sweeper().run();
                return List.of();
            };
        }
        return List::of;
    }

    private static List<Answer> request(Command.Device device, Supplier<Reply> request) {
        return List.of(Answer.of(new RequestContext(device.connection(), device.version()).serve(request)));
    }

    private static List<Answer> type(Console console, String command, List<String> arguments) {
        return console.execute(command, arguments).stream()
                .map(Answer::atConsole)
                .toList();
    }
}
