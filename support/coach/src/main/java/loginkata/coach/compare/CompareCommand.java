package loginkata.coach.compare;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import loginkata.coach.Lines;
import loginkata.coach.Problem;
import loginkata.coach.ProgressBar;
import loginkata.coach.Terminal;
import loginkata.coach.build.Javac;
import loginkata.coach.play.Backstage;
import loginkata.coach.play.Version;
import loginkata.coach.worker.Mishap;
import loginkata.coach.worker.Worker;
import loginkata.coach.workspace.Ref;
import loginkata.coach.workspace.WorkspaceOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Do two versions behave the same on random scenarios?",
        customSynopsis = "kata compare [REF REF] [--seed=N] [--runs=N] [-C=DIR]")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class CompareCommand implements Callable<Integer> {
    private static final int SCENARIOS_IN_A_ROUND = 25;

    @Spec
    private CommandSpec spec;

    @Mixin
    private WorkspaceOption workspace;

    @Parameters(
            paramLabel = "REF",
            description = Ref.HELP + " Default: legacy and the workspace, or refactored where there is none.")
    private List<String> refs = List.of();

    @Option(names = "--seed", paramLabel = "N", description = "The first scenario's seed. Default: a new one.")
    private long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);

    @Option(names = "--runs", paramLabel = "N", description = "How many scenarios. Default: ${DEFAULT-VALUE}.")
    private int runs = 1000;

    @Override
    public Integer call() {
        if (!refs.isEmpty() && refs.size() != 2) {
            throw Problem.usage("Name two versions or none, as in: ./kata compare legacy " + refs.get(refs.size() - 1));
        }
        if (runs < 1) {
            throw Problem.usage("--runs " + runs + " would compare nothing. Give 1 or more.");
        }
        try (Worker worker = Backstage.open()) {
            var javac = new Javac();
            Version first = Version.of(refs.isEmpty() ? "legacy" : refs.get(0), javac);
            return compare(first, second(javac), worker) ? 0 : Problem.CHECK_FAILED;
        }
    }

    private Version second(Javac javac) {
        if (!refs.isEmpty()) {
            return Version.of(refs.get(1), javac);
        }
        return workspace.find().map(found -> Version.of(found, javac)).orElseGet(() -> Version.of("refactored", javac));
    }

    private boolean compare(Version first, Version second, Worker worker) {
        Terminal terminal = Terminal.of(spec);
        terminal.line("Comparing " + first.name() + " with " + second.name() + " on "
                + Lines.count(runs, "random scenario") + ", from seed " + seed + ".");
        var findings = new Findings(terminal, first.name(), second.name());
        long start = System.nanoTime();
        try {
            if (search(first, second, worker) instanceof Round.Differing found) {
                findings.differing(found);
                return false;
            }
            findings.same(runs, Duration.ofNanos(System.nanoTime() - start));
            return true;
        } catch (Mishap mishap) {
            findings.stopped(mishap);
            return false;
        }
    }

    private Round.Result search(Version first, Version second, Worker worker) throws Mishap {
        try (var progress = ProgressBar.of(spec, runs)) {
            int done = 0;
            while (done < runs) {
                progress.show(done, "scenarios played");
                int size = Math.min(SCENARIOS_IN_A_ROUND, runs - done);
                if (worker.run(new Round(first, second, seed + done, size)) instanceof Round.Differing found) {
                    return found;
                }
                done += size;
            }
            return new Round.Same();
        }
    }
}
