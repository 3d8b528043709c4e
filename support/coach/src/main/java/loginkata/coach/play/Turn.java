package loginkata.coach.play;

import java.io.Serializable;
import java.util.Optional;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.net.Stage;
import loginkata.net.scenario.Line;
import loginkata.net.scenario.ScenarioException;
import loginkata.platform.Edge;
import org.jspecify.annotations.Nullable;

/** One command, played in the worker against the application that the last {@link Start} left running there. */
record Turn(String command) implements Job<Turn.Answer> {
    /**
     * @param mistake why the command could not be played, or empty
     * @param printed by the application, on its standard streams
     */
    record Answer(String transcript, String mistake, String printed) implements Serializable {}

    record Start(Version version) implements Job<Answer> {
        @Override
        public Answer run(Host host) {
            Stage stage = Backstage.stageIn(host);
            host.begin("its start");
            Running.in(host).edge = stage.start(version.load());
            return new Answer("", "", host.output());
        }
    }

    @Override
    public Answer run(Host host) {
        Edge edge = Optional.ofNullable(Running.in(host).edge)
                .orElseThrow(() -> new IllegalStateException("The application is not running."));
        host.begin(command);
        try {
            String transcript =
                    Backstage.stageIn(host).play(Line.parse("", 1, command).orElseThrow(), edge);
            return new Answer(transcript, "", host.output());
        } catch (ScenarioException e) {
            return new Answer("", e.mistake(), "");
        }
    }

    private static final class Running {
        private @Nullable Edge edge;

        static Running in(Host host) {
            return host.keep(Running.class, Running::new);
        }
    }
}
