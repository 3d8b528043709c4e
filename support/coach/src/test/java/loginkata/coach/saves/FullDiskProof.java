package loginkata.coach.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import loginkata.coach.Problem;
import loginkata.coach.Shell;
import loginkata.coach.saves.Blobs.Given;
import loginkata.coach.series.Git;
import loginkata.coach.series.Run;
import org.eclipse.jgit.util.FileUtils;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisabledOnOs(OS.WINDOWS)
class FullDiskProof {
    private static final int PAGE = 4096;
    private static final String WORK = noise(1);
    private static final String OURS = noise(2);

    @TempDir
    Path folder;

    static Stream<Named<Consumer<Saves>>> commands() {
        return Stream.of(
                Named.of("save", saves -> saves.save("", Bench.GREEN)),
                Named.of("undo", Saves::undo),
                Named.of("goto", saves -> saves.goTo("there", Map.of("src/A.java", OURS))),
                Named.of("approve", saves -> saves.write(Given.texts(Map.of("src/A.java", OURS)), "Approve")));
    }

    /** One more page of room each time, so every write gets its turn to fail. Mounting a disk needs root. */
    @ParameterizedTest
    @MethodSource("commands")
    void wherever_the_room_runs_out_nothing_is_lost(Consumer<Saves> command) throws Exception {
        var shell = new Shell(folder);
        assumeTrue(
                shell.run("mkdir disk && mount -t tmpfs -o size=1m tmpfs disk").exitCode() == 0);
        try {
            int pages = 0;
            while (!succeedsWith(pages, command)) {
                assertThat(++pages).isLessThan(100);
            }
            assertThat(pages).as("attempts that ran out of room").isGreaterThan(5);
        } finally {
            shell.out("umount disk || umount -l disk");
        }
    }

    @Test
    void the_jar_explains_a_write_that_fails() throws Exception {
        Bench bench = Bench.started(folder);
        bench.write("src/A.java", WORK);

        Run run = new Shell(folder).run("ulimit -f 2; \"$JAVA_HOME/bin/java\" -XX:-UsePerfData -jar \"$JAR\" undo");

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("No work is lost").hasLineCount(1);
        assertThat(bench.file("src/A.java")).hasContent(WORK);
    }

    private boolean succeedsWith(int pages, Consumer<Saves> command) throws IOException {
        Path disk = folder.resolve("disk");
        Bench bench = Bench.started(disk.resolve("workspace"));
        bench.write("src/A.java", WORK);
        bench.write("src/new/C.java", "new work");
        long room = Files.getFileStore(disk).getUsableSpace();
        Path filler = Files.write(disk.resolve("filler"), new byte[(int) room - pages * PAGE]);
        boolean succeeded = true;
        try {
            command.accept(bench.saves());
        } catch (Problem full) {
            assertThat(full).hasMessageContaining("No work is lost");
            succeeded = false;
        }
        Files.delete(filler);

        assertThat(bench.everythingWithinReach()).contains(WORK, "new work");
        assertThat(Files.readString(bench.file("src/A.java"))).isIn(WORK, OURS, "a");
        command.accept(bench.saves());
        assertThat(new Git(bench.root()).run("fsck", "--no-dangling")).isEmpty();
        FileUtils.delete(bench.root().toFile(), FileUtils.RECURSIVE);
        return succeeded;
    }

    private static String noise(int seed) {
        byte[] bytes = new byte[PAGE + 1];
        new Random(seed).nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
