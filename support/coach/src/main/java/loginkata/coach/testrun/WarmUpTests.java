package loginkata.coach.testrun;

import java.util.List;
import java.util.Set;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;

/** Starting JUnit and Mockito takes longer than most tests, and needs none of the learner's code. */
record WarmUpTests(boolean mocks) implements Job<TestRun> {
    @Override
    public TestRun run(Host host) {
        if (mocks) {
            Mockito.mock(Runnable.class).run();
        }
        return new RunTests(List.of(Rehearsal.class.getName()), Set.of(), false).run(host);
    }

    static final class Rehearsal {
        @Test
        void loadsWhatEveryTestNeeds() {}
    }
}
