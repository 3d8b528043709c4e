package loginkata.coach.play;

import java.nio.file.Path;
import loginkata.coach.worker.Host;
import loginkata.coach.worker.Job;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import loginkata.net.Stage;

/** A worker with a stage in it. */
public final class Backstage {
    private Backstage() {}

    /** Returns at once, so the stage's database starts while the caller compiles. */
    public static Worker open() {
        var worker = new Worker(Path.of("").toAbsolutePath());
        var starter = new Thread(() -> prepare(worker), "stage starter");
        starter.setDaemon(true);
        starter.start();
        return worker;
    }

    public static Stage stageIn(Host host) {
        return host.keep(Stage.class, Stage::new);
    }

    private static void prepare(Worker worker) {
        try {
            worker.run(new Prepare());
        } catch (Mishap | RuntimeException e) {
            // The caller's first job meets the same trouble, and reports it.
        }
    }

    private record Prepare() implements Job<Boolean> {
        @Override
        public Boolean run(Host host) {
            stageIn(host);
            return true;
        }
    }
}
