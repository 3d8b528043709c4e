package loginkata.coach.check;

import java.util.List;
import java.util.Map;
import loginkata.coach.build.Build;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import org.mockito.Mockito;

/** Starting JUnit and Mockito takes longer than most tests, and needs none of the learner's code. */
record WarmUpTests(boolean mocks) implements Job<OwnTests> {
    @Override
    public OwnTests run(Host host) {
        if (mocks) {
            Mockito.mock(Runnable.class).run();
        }
        return new RunTests(new Build(Map.of(), Map.of(), List.of()), List.of()).run(host);
    }
}
