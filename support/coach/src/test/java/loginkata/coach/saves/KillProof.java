package loginkata.coach.saves;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import loginkata.coach.series.Git;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillProof {
    private static final int KILLS = 24;

    @TempDir
    Path folder;

    @Test
    @Timeout(1800)
    void a_kill_at_any_moment_loses_nothing_and_blocks_nothing() throws Exception {
        var random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Bench bench = Bench.started(folder.resolve("kill" + kill));

            List<String> work = workUntilKilled(bench, 4 + kill % 4, random.nextDouble());

            // A kill may tear the learner's own write, but by then the text before it was saved or kept.
            assertThat(bench.everythingWithinReach()).containsAll(work);
            bench.write("src/A.java", "after the kill");
            bench.saves().undo();
            bench.write("src/A.java", "after the undo");
            bench.saves().save("", Bench.GREEN);
            var git = new Git(bench.root());
            assertThat(git.run("status", "--short") + git.run("fsck", "--no-dangling"))
                    .isEmpty();
        }
    }

    /** Aims at a fraction of a round, as long as the one before took, so that kills spread out on any machine. */
    private static List<String> workUntilKilled(Bench bench, int round, double fraction) throws Exception {
        Process learner = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Learner.class.getName(),
                        bench.root().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        var work = new ArrayList<String>();
        try (BufferedReader lines = learner.inputReader(UTF_8)) {
            long roundBegan = 0;
            long roundTook = 0;
            for (int seen = 0; seen <= round; seen++) {
                work.add(lines.readLine());
                work.add(lines.readLine());
                roundTook = System.nanoTime() - roundBegan;
                roundBegan = System.nanoTime();
            }
            TimeUnit.NANOSECONDS.sleep((long) (roundTook * fraction));
            assertThat(learner.toHandle().destroyForcibly()).isTrue();
            learner.waitFor();
            lines.lines().forEach(work::add);
        } finally {
            learner.destroyForcibly();
        }
        return work;
    }
}
